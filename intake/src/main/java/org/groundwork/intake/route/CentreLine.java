package org.groundwork.intake.route;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The centre line in plan, as straight pieces between known points. */
final class CentreLine {
    private final List<Vertex> vertices = new ArrayList<>();

    private record Vertex(double station, double northing, double easting) {}

    /** A station, and an offset that is positive to the right. */
    record Position(double station, double offset) {}

    /** Adds a point, unless it is further from the last than the stations allow, or on top of it. */
    boolean add(double station, double northing, double easting) {
        if (!vertices.isEmpty()) {
            Vertex last = vertices.get(vertices.size() - 1);
            double chord = Math.hypot(northing - last.northing, easting - last.easting);
            double along = station - last.station;
            if (chord > 1.02 * along + 1 || chord < 0.3 * along) {
                return false;
            }
        }
        return vertices.add(new Vertex(station, northing, easting));
    }

    /** The position against the nearest piece; the first and the last run on beyond the ends. Null without a line. */
    @Nullable
    Position locate(double northing, double easting) {
        Position nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < vertices.size(); i++) {
            Vertex a = vertices.get(i - 1);
            Vertex b = vertices.get(i);
            double north = b.northing - a.northing;
            double east = b.easting - a.easting;
            double length = Math.hypot(north, east);
            double share = ((northing - a.northing) * north + (easting - a.easting) * east) / (length * length);
            double right = ((easting - a.easting) * north - (northing - a.northing) * east) / length;
            double onPiece = Math.max(0, Math.min(1, share));
            double distance = Math.hypot(right, (share - onPiece) * length);
            if (distance < least) {
                least = distance;
                double along = b.station - a.station;
                boolean beyond = (i == 1 && share < 0) || (i == vertices.size() - 1 && share > 1);
                nearest = new Position(
                        a.station + onPiece * along + (beyond ? (share - onPiece) * length : 0),
                        beyond ? right : Math.copySign(distance, right));
            }
        }
        return nearest;
    }
}
