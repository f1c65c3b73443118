package org.groundwork.geotech.route;

import java.util.Comparator;
import java.util.List;
import org.groundwork.geotech.text.InputException;

/**
 * The road: its levels and widths in order of station, its structures, special sites and foundations. A site with
 * foundations and no road has a base line, on which the design level is the ground level.
 */
public record Route(
        Stationing stationing,
        List<RoutePoint> points,
        List<Structure> structures,
        List<SiteZone> zones,
        List<Foundation> foundations) {

    public Route(Stationing stationing, List<RoutePoint> points, List<Structure> structures, List<SiteZone> zones) {
        this(stationing, points, structures, zones, List.of());
    }

    public Route {
        foundations = foundations.stream()
                .sorted(Comparator.comparingDouble(Foundation::station))
                .toList();
        points = List.copyOf(points);
        structures = structures.stream()
                .sorted(Comparator.comparingDouble(Structure::from))
                .toList();
        zones = List.copyOf(zones);
        if (points.size() < 2) {
            throw new InputException("路线至少需要两个桩号", "a route needs at least two stations");
        }
        for (int i = 1; i < points.size(); i++) {
            if (!(points.get(i).station() > points.get(i - 1).station())) {
                throw new InputException(
                        "路线桩号应递增：%s",
                        "the route's chainage must rise: %s",
                        stationing.label(points.get(i).station()));
            }
        }
    }

    public double start() {
        return points.get(0).station();
    }

    public double end() {
        return points.get(points.size() - 1).station();
    }

    /** The embankment at any station of the route. */
    public RoutePoint at(double station) {
        int low = 0;
        int high = points.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (points.get(middle).station() <= station) {
                low = middle;
            } else {
                high = middle;
            }
        }
        RoutePoint a = points.get(low);
        RoutePoint b = points.get(high);
        double t = (station - a.station()) / (b.station() - a.station());
        return new RoutePoint(
                station,
                a.groundLevel() + t * (b.groundLevel() - a.groundLevel()),
                a.designLevel() + t * (b.designLevel() - a.designLevel()),
                a.crestWidth() + t * (b.crestWidth() - a.crestWidth()),
                a.sideSlope() + t * (b.sideSlope() - a.sideSlope()));
    }
}
