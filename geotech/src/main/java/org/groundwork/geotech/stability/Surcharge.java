package org.groundwork.geotech.stability;

import org.groundwork.geotech.text.Require;

/** A vertical pressure in kPa on the ground between two x. It is transient: the ground gains no strength under it. */
public record Surcharge(double x1, double x2, double pressure) {
    public Surcharge {
        Require.positive("surcharge x2 − x1", x2 - x1);
        Require.notNegative("surcharge q", pressure);
    }
}
