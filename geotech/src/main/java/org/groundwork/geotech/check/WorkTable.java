package org.groundwork.geotech.check;

import java.util.List;
import org.groundwork.geotech.text.Text;

/**
 * Working that is repeated for each sublayer or slice.
 *
 * @param columns headings, in the notation of {@link Step}, with units
 * @param rows cells as they are shown; they may hold users' text
 */
public record WorkTable(Text title, List<Text> columns, List<List<String>> rows) {}
