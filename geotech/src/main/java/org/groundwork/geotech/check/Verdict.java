package org.groundwork.geotech.check;

/** The outcome of a check, from best to worst. */
public enum Verdict {
    PASS,
    /** A recommendation (宜) is not met: the designer gives a reason to go on. */
    WARN,
    /** A requirement (应) is not met. */
    FAIL,
    /** An input is missing. */
    NOT_EVALUATED;

    public boolean blocksSubmission() {
        return this == FAIL || this == NOT_EVALUATED;
    }
}
