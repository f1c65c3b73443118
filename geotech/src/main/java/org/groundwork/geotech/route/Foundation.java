package org.groundwork.geotech.route;

import org.groundwork.geotech.text.Require;
import org.jspecify.annotations.Nullable;

/**
 * A strip or rectangular footing, or a loaded yard, in m and kPa. It is designed as a section of its own.
 *
 * @param station of its centre
 * @param width its shorter side
 * @param length its longer side; from ten times the width it is a strip
 * @param depth of its base below the ground
 * @param pressure the mean under its base in service, with its own weight and the soil on it
 * @param designPressure the same under factored loads, which a partial-factor standard needs
 * @param addedPressure what added storeys add to the pressure of an existing footing
 * @param height of a retaining wall
 * @param allowableSettlement in mm
 */
public record Foundation(
        String name,
        Kind kind,
        double station,
        double width,
        double length,
        double depth,
        double pressure,
        @Nullable Double designPressure,
        @Nullable Double addedPressure,
        @Nullable Double height,
        @Nullable Double allowableSettlement) {

    /** What stands on it. */
    public enum Kind {
        CULVERT,
        WALL,
        TANK,
        BUILDING,
        YARD
    }

    public Foundation {
        Require.between(name + " width", width, 0.2, 2000);
        Require.between(name + " length", length, width, 10_000);
        Require.between(name + " depth", depth, 0, 20);
        Require.between(name + " pressure", pressure, 1, 2000);
    }

    public boolean strip() {
        return length >= 10 * width;
    }
}
