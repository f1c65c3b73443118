package org.groundwork.geotech.ground;

/** The broad kind of a layer. It decides whether the layer drains freely and whether it compresses. */
public enum SoilKind {
    CLAY,
    SILT,
    /** Organic soil, peaty soil and peat. */
    ORGANIC,
    SAND,
    GRAVEL,
    /** Made ground and topsoil. */
    FILL,
    /** Incompressible; no slip surface and no pile enters it. */
    ROCK,
    /** Not told by its name; calculated like a clay, which asks for the most parameters. */
    UNKNOWN;

    public boolean drainsFreely() {
        return this == SAND || this == GRAVEL;
    }
}
