package org.groundwork.contracts.error;

import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong or doubtful in the inputs, with as much of its place as is known.
 *
 * @param severity {@code ERROR} or {@code WARNING}
 * @param row from 1, as a spreadsheet or an editor shows it
 */
public record FileProblem(
        String severity,
        @Nullable String file,
        @Nullable String sheet,
        @Nullable Integer row,
        @Nullable String column,
        Text message) {}
