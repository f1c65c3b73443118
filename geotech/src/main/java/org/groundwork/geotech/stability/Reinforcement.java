package org.groundwork.geotech.stability;

import org.groundwork.geotech.text.Require;

/**
 * A level sheet between two x, which holds a slide back where the slip surface cuts it. Its place in the slip circle
 * is a supplementary method: DB33/T 904 equation 13 is not available.
 *
 * @param force its design strength, in kN for each metre run
 * @param bond the pull-out resistance of each metre anchored behind the slip surface, in kN/m; may be infinite
 * @param tangential whether it bends to lie along the slip surface, instead of pulling horizontally
 * @param active whether it is taken off the driving moment, instead of joining the resisting one
 */
public record Reinforcement(
        double x1, double x2, double y, double force, double bond, boolean tangential, boolean active) {

    public Reinforcement {
        Require.positive("reinforcement x2 − x1", x2 - x1);
        Require.notNegative("reinforcement force", force);
        Require.between("reinforcement bond", bond, 0, Double.POSITIVE_INFINITY);
    }

    /** The force on a slide to the left whose surface cuts the sheet's level at x. */
    double forceAt(double x) {
        return x < x1 || x >= x2 ? 0 : Math.min(force, bond * (x2 - x));
    }
}
