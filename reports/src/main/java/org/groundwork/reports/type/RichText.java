package org.groundwork.reports.type;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Text with subscripts and superscripts. */
public record RichText(List<Run> runs) {
    private static final double SCRIPT_SCALE = 0.72;
    private static final double SUBSCRIPT = -0.18;
    private static final double SUPERSCRIPT = 0.36;

    /** Characters of one size on one baseline; the scale and the rise are in ems of the main text. */
    public record Run(String text, double scale, double rise) {
        /** In ems of the main text. */
        public double width(Typeface face) {
            double sum = 0;
            for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
                sum += face.width(text.codePointAt(i));
            }
            return scale * sum;
        }
    }

    public RichText {
        runs = List.copyOf(runs);
    }

    /** Text in which nothing is markup. Unicode's own scripts, such as ₁, which the font lacks, become real ones. */
    public static RichText plain(String text) {
        List<Run> runs = new ArrayList<>();
        addPlain(runs, text, 1, 0);
        return new RichText(runs);
    }

    /** Text in the notation of {@link org.groundwork.geotech.check.Step}. Never give it users' text. */
    public static RichText notation(String text) {
        List<Run> runs = new ArrayList<>();
        addNotation(runs, text, 1, 0);
        return new RichText(runs);
    }

    /** In ems. */
    public double width(Typeface face) {
        double sum = 0;
        for (Run run : runs) {
            sum += run.width(face);
        }
        return sum;
    }

    /** The characters alone, all on one line. */
    public String flat() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    private static void addPlain(List<Run> runs, String source, double scale, double rise) {
        String text = source.replace("\r\n", "\n").replace('\r', '\n').replace('\t', ' ');
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '⁰' || (c >= '⁴' && c <= '₎')) {
                if (start < i) {
                    runs.add(new Run(text.substring(start, i), scale, rise));
                }
                String base = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC);
                runs.add(new Run(base, scale * SCRIPT_SCALE, rise + scale * (c >= '₀' ? SUBSCRIPT : SUPERSCRIPT)));
                start = i + 1;
            }
        }
        if (start < text.length()) {
            runs.add(new Run(text.substring(start), scale, rise));
        }
    }

    private static void addNotation(List<Run> runs, String text, double scale, double rise) {
        int start = 0;
        int i = 0;
        while (i < text.length()) {
            char mark = text.charAt(i);
            int end = mark == '_' || mark == '^' ? scriptEnd(text, i + 1) : i + 1;
            if (end > i + 1) {
                addPlain(runs, text.substring(start, i), scale, rise);
                String script = text.charAt(i + 1) == '{' ? text.substring(i + 2, end - 1) : text.substring(i + 1, end);
                addNotation(runs, script, scale * SCRIPT_SCALE, rise + scale * (mark == '_' ? SUBSCRIPT : SUPERSCRIPT));
                start = end;
            }
            i = end;
        }
        addPlain(runs, text.substring(start), scale, rise);
    }

    /** Where the script that begins at {@code from} ends; {@code from} itself if there is none. */
    private static int scriptEnd(String text, int from) {
        if (text.startsWith("{", from)) {
            int depth = 0;
            for (int i = from; i < text.length(); i++) {
                if (text.charAt(i) == '{') {
                    depth++;
                } else if (text.charAt(i) == '}' && --depth == 0) {
                    return i + 1;
                }
            }
            return from;
        }
        int end = from;
        while (end < text.length() && continuesScript(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean continuesScript(char c) {
        return c == '∞' || (Character.isLetterOrDigit(c) && !Character.isIdeographic(c));
    }
}
