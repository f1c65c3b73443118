package org.groundwork.geotech.check;

import org.groundwork.geotech.text.Text;

/**
 * Something that a clause asks of a design. An id that starts with {@code detail.} marks a detailing limit, which a
 * size may sit on without that check being called the governing one.
 */
public record Requirement(
        String id,
        Text title,
        Standard standard,
        String clause,
        Check.Relation relation,
        String unit,
        Obligation obligation) {

    /** A value that only rounding puts over its limit meets it. */
    public boolean isMet(double value, double limit) {
        double slack = 1e-9 * Math.max(1, Math.abs(limit));
        return relation == Check.Relation.AT_MOST ? value <= limit + slack : value >= limit - slack;
    }
}
