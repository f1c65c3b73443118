package org.groundwork.geotech.basis;

/** Which of the methods of analysis that the standard allows are used. */
public record Analysis(Stability stability, Settlement settlement, Consolidation consolidation, Staging staging) {

    public static final Analysis DEFAULT = new Analysis(
            Stability.CONSOLIDATION_STRESS, Settlement.EMPIRICAL_FACTOR, Consolidation.SERIES, Staging.TAKAGI);

    /** The columns of DB33/T 904 Table 3. */
    public enum Stability {
        /** 有效固结应力法, on quick-shear strengths. */
        CONSOLIDATION_STRESS,
        /** 改进总强度法, on vane strengths. */
        TOTAL_STRENGTH,
        /** On effective strengths. */
        BISHOP,
        /** On effective strengths, with circular and non-circular surfaces. */
        JANBU
    }

    /** DB33/T 904 4.5.4.4. */
    public enum Settlement {
        /** Equation 1. */
        EMPIRICAL_FACTOR,
        /** Equation 2: immediate, primary and secondary. */
        COMPONENTS
    }

    /** DB33/T 904 8.2.7 b. */
    public enum Consolidation {
        /** Equation 19. */
        SERIES,
        /** Equation 20 where the degree exceeds 30 %. It is the more optimistic. */
        ONE_TERM
    }

    /** The corrections for staged loading of DB33/T 904 8.2.7 d. */
    public enum Staging {
        /** 改进的高木俊介法. */
        TAKAGI,
        /** 改进的太沙基法. */
        TERZAGHI
    }
}
