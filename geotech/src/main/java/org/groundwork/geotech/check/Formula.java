package org.groundwork.geotech.check;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.geotech.text.Text;

/**
 * How a quantity is shown. One template, with each operand in square brackets, gives both the formula and its
 * substitution; a test evaluates every substitution against the value that the code computed.
 *
 * @param template in the notation of {@link Step}, with angles in degrees; empty for a given value
 */
public record Formula(Text title, String source, String symbol, String template, String unit) {
    private static final Pattern OPERAND = Pattern.compile("\\[([^\\]]+)]");

    public static Formula of(String zh, String en, String source, String symbol, String template, String unit) {
        return new Formula(new Text(zh, en), source, symbol, template, unit);
    }

    /** The operands are in the order in which each first appears in the template. */
    Step step(double value, double[] operands) {
        List<String> names = OPERAND.matcher(template)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
        if (names.size() != operands.length) {
            throw new IllegalArgumentException(symbol + " takes " + names);
        }
        String formula = OPERAND.matcher(template).replaceAll(match -> Matcher.quoteReplacement(match.group(1)));
        String substitution = OPERAND.matcher(template).replaceAll(match -> {
            double operand = operands[names.indexOf(match.group(1))];
            return operand < 0 ? "(−" + Numbers.shown(-operand) + ")" : Numbers.shown(operand);
        });
        return new Step(title, source, symbol, formula, substitution, value, unit);
    }
}
