package org.groundwork.geotech.route;

/**
 * The embankment at one station, in metres. Between points everything varies linearly.
 *
 * @param designLevel of the finished road surface
 * @param sideSlope horizontal run for each metre of height: 1.5 for 1:1.5
 */
public record RoutePoint(double station, double groundLevel, double designLevel, double crestWidth, double sideSlope) {

    public double fillHeight() {
        return designLevel - groundLevel;
    }
}
