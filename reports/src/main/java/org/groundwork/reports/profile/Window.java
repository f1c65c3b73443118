package org.groundwork.reports.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.RoutePoint;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Point;

/**
 * The stretch of the route that one page shows, and where it falls on paper.
 *
 * @param plot the paper between the legend and the data band
 * @param datum the level at the bottom of the plot
 * @param horizontal 2000 for a scale of 1:2000
 */
record Window(Route route, double from, double to, Box plot, double datum, int horizontal, int vertical) {

    double x(double station) {
        return plot.x() + (clamp(station) - from) * 1000 / horizontal;
    }

    double y(double level) {
        return plot.bottom() - (level - datum) * 1000 / vertical;
    }

    double topLevel() {
        return datum + plot.height() * vertical / 1000;
    }

    double clamp(double station) {
        return Math.max(from, Math.min(to, station));
    }

    boolean shows(double start, double end) {
        return start < to && end > from;
    }

    double ground(double station) {
        return route.at(clamp(station)).groundLevel();
    }

    double road(double station) {
        return route.at(clamp(station)).designLevel();
    }

    /** The part on this page of a line of levels that bends only where the route does. */
    List<Point> line(double start, double end, DoubleUnaryOperator level) {
        List<Double> stations = new ArrayList<>(List.of(clamp(start)));
        route.points().stream()
                .map(RoutePoint::station)
                .filter(station -> station > clamp(start) && station < clamp(end))
                .forEach(stations::add);
        stations.add(clamp(end));
        return stations.stream()
                .map(station -> new Point(x(station), y(level.applyAsDouble(station))))
                .toList();
    }

    /** The outline of what lies between two such lines. */
    List<Point> area(double start, double end, DoubleUnaryOperator top, DoubleUnaryOperator bottom) {
        List<Point> outline = new ArrayList<>(line(start, end, top));
        int turn = outline.size();
        line(start, end, bottom).forEach(point -> outline.add(turn, point));
        return outline;
    }
}
