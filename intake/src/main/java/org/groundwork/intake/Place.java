package org.groundwork.intake;

import org.jspecify.annotations.Nullable;

/**
 * The row that a record was read from.
 *
 * @param sheet a workbook's sheet or an AGS group
 */
public record Place(String file, @Nullable String sheet, int row) {}
