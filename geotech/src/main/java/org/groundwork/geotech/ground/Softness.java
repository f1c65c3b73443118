package org.groundwork.geotech.ground;

import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Whether a layer is soft soil (软土) by DB33/T 904 Table 1.
 *
 * @param soft null when neither tests nor the engineer have decided, which blocks sign-off
 * @param reason the class of Table 1 with the figures that decided, or what is lacking
 */
public record Softness(@Nullable Boolean soft, Text reason) {}
