package org.groundwork.contracts.packages;

import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Something that a volume can hold.
 *
 * @param pages of an outside PDF; null for a kind of sheet that is made from the design
 */
public record SheetChoice(String id, Text label, @Nullable Integer pages) {}
