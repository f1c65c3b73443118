package org.groundwork.geotech.check;

/** What follows when a requirement is not met. */
public enum Obligation {
    /** 应: the design fails. */
    SHALL,
    /** 宜: a warning. Sizing avoids it unless the method then has no passing size. */
    SHOULD,
    /** A warning that no size avoids, or a departure that the standard provides for. Sizing takes no notice. */
    ADVISORY
}
