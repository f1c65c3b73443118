package org.groundwork.geotech.check;

import org.groundwork.geotech.text.Text;

/**
 * One line of working: symbol = formula = substitution = value unit. In the symbol, formula and substitution an
 * underscore opens a subscript and a caret a superscript, of one run of letters and digits or of a group in braces.
 * They never hold users' text; the title may.
 *
 * @param source the clause or equation, or empty
 * @param formula empty for a value that is given or read from a table
 */
public record Step(
        Text title, String source, String symbol, String formula, String substitution, double value, String unit) {}
