package org.groundwork.geotech.stability;

/** The methods of slices. */
public enum SlipMethod {
    /** Fellenius: N' = W cos α − u l. */
    ORDINARY,
    /**
     * N' = (W − u b) cos α. On consolidating layers it is the effective consolidation stress method or the improved
     * total strength method of DB33/T 904 Table 3.
     */
    ORDINARY_EFFECTIVE_WEIGHT,
    /** Simplified Bishop. */
    BISHOP,
    /** Force equilibrium with no shear between slices. */
    JANBU_SIMPLIFIED,
    /** The same, times Janbu's correction for the depth of the slide. */
    JANBU_CORRECTED
}
