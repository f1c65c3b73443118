package org.groundwork.geotech.method.shanghai.cement;

/**
 * The section of a pile made by equal shafts in a row, which overlap (commentary Table 10.1.1-1). Units are m.
 *
 * @param centres between neighbouring shafts
 */
record ShaftGroup(double diameter, double centres, int shafts) {
    static ShaftGroup single(double diameter) {
        return new ShaftGroup(diameter, diameter, 1);
    }

    /** Half of the angle, in radians, of the arc that a neighbour hides. */
    private double hidden() {
        return Math.acos(Math.min(1, centres / diameter));
    }

    double area() {
        double lens = diameter * diameter / 4 * (2 * hidden() - Math.sin(2 * hidden()));
        return shafts * Math.PI * diameter * diameter / 4 - (shafts - 1) * lens;
    }

    double perimeter() {
        return diameter * (shafts * Math.PI - 2 * (shafts - 1) * hidden());
    }

    /** Along the row. */
    double span() {
        return diameter + (shafts - 1) * centres;
    }
}
