package org.groundwork.geotech.stability;

/**
 * Which surfaces a search may try.
 *
 * @param left no surface reaches left of this x
 * @param right no surface reaches right of this x
 * @param lastToe no surface starts right of this x
 * @param firstHead no surface ends left of this x
 * @param reach every surface goes down to this height at least
 */
public record SearchLimits(double left, double right, double lastToe, double firstHead, double reach) {
    private static final double FAR = Double.POSITIVE_INFINITY;

    public static final SearchLimits NONE = between(-FAR, FAR);

    public static SearchLimits between(double left, double right) {
        return new SearchLimits(left, right, FAR, -FAR, FAR);
    }
}
