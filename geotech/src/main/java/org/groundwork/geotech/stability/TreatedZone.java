package org.groundwork.geotech.stability;

import org.groundwork.geotech.text.Require;

/**
 * Ground between two x and above a level that holds piles (DB33/T 904 equation 27), a vacuum (equation 26) or both.
 * Fill is never part of it.
 *
 * @param replacement the share of the plan area that is pile
 * @param pileShear the piles' shear strength, in kPa
 * @param vacuum in kPa; it acts through the consolidation of the layers in the zone
 * @param pileMoment what piles resist in bending (CECS 5.7.4), in kN·m for each m² of plan; it acts on circles only
 */
public record TreatedZone(
        double x1, double x2, double bottom, double replacement, double pileShear, double vacuum, double pileMoment) {

    /** With no piles that resist in bending. */
    public TreatedZone(double x1, double x2, double bottom, double replacement, double pileShear, double vacuum) {
        this(x1, x2, bottom, replacement, pileShear, vacuum, 0);
    }

    public TreatedZone {
        Require.notNegative("zone pileMoment", pileMoment);
        Require.positive("zone x2 − x1", x2 - x1);
        Require.between("zone replacement", replacement, 0, 1);
        Require.notNegative("zone pileShear", pileShear);
        Require.between("zone vacuum", vacuum, 0, 101);
    }
}
