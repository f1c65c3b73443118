package org.groundwork.geotech.check;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Evaluates a step's substitution as a checker would, with angles in degrees. */
public final class Arithmetic {
    private static final Pattern TOKEN = Pattern.compile("[0-9.]+|[a-z]+|\\S");

    private final Deque<String> tokens = new ArrayDeque<>();

    private Arithmetic(String text) {
        TOKEN.matcher(text.replace('{', '(').replace('}', ')')).results().forEach(match -> tokens.add(match.group()));
    }

    public static double evaluate(String text) {
        Arithmetic arithmetic = new Arithmetic(text);
        double value = arithmetic.sum();
        if (!arithmetic.tokens.isEmpty()) {
            throw new IllegalArgumentException(text);
        }
        return value;
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.poll() != null;
    }

    private double sum() {
        double value = product();
        while ("+".equals(tokens.peek()) || "−".equals(tokens.peek())) {
            value += (tokens.poll().equals("+") ? 1 : -1) * product();
        }
        return value;
    }

    private double product() {
        double value = power();
        while ("×".equals(tokens.peek()) || "/".equals(tokens.peek())) {
            value = tokens.poll().equals("×") ? value * power() : value / power();
        }
        return value;
    }

    private double power() {
        double base = atom();
        return take("^") ? Math.pow(base, atom()) : base;
    }

    private double atom() {
        String token = tokens.poll();
        return switch (token) {
            case "π" -> Math.PI;
            case "−" -> -power();
            case "√" -> Math.sqrt(atom());
            case "ln" -> Math.log(atom());
            case "lg" -> Math.log10(atom());
            case "exp" -> Math.exp(atom());
            case "abs" -> Math.abs(atom());
            case "sin" -> Math.sin(Math.toRadians(atom()));
            case "cos" -> Math.cos(Math.toRadians(atom()));
            case "tan" -> Math.tan(Math.toRadians(atom()));
            case "min" -> take("(") ? arguments().min().orElseThrow() : Double.NaN;
            case "max" -> take("(") ? arguments().max().orElseThrow() : Double.NaN;
            case "(" -> arguments().sum();
            default -> Double.parseDouble(token);
        };
    }

    private DoubleStream arguments() {
        DoubleStream.Builder values = DoubleStream.builder().add(sum());
        while (take(",")) {
            values.add(sum());
        }
        return take(")") ? values.build() : DoubleStream.of(Double.NaN);
    }

    /** How far the result can move if each printed number is out by half of its fourth figure. */
    public static double rounding(String text) {
        double exact = evaluate(text);
        return Pattern.compile("[0-9.]+")
                .matcher(text)
                .results()
                .mapToDouble(match -> {
                    String nudged = BigDecimal.valueOf(Double.parseDouble(match.group()) * 1.0005)
                            .toPlainString();
                    boolean exponent = match.start() > 0 && text.charAt(match.start() - 1) == '^';
                    return exponent
                            ? 0
                            : Math.abs(evaluate(text.substring(0, match.start()) + nudged + text.substring(match.end()))
                                    - exact);
                })
                .sum();
    }
}
