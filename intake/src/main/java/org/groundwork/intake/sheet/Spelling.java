package org.groundwork.intake.sheet;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Removes the differences in how the same thing is typed. */
public final class Spelling {
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\u00AD]");
    private static final Pattern NOTHING =
            Pattern.compile("[-/\\\\—–－／]*|n/?a|null|none|nan|无|未测", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final int LONGEST_QUOTE = 60;

    private Spelling() {}

    /** Without surrounding spaces of any kind, invisible characters or Excel's {@code ="…"} wrapper. */
    public static String trim(String cell) {
        String text = ascii(cell)
                ? cell.strip()
                : INVISIBLE
                        .matcher(cell)
                        .replaceAll("")
                        .replace('\u00A0', ' ')
                        .replace('\u202F', ' ')
                        .strip();
        return text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")
                ? text.substring(2, text.length() - 1)
                : text;
    }

    /** Whether a cell says that there is no value. */
    public static boolean isEmpty(String cell) {
        return cell.isEmpty()
                || (!Character.isDigit(cell.charAt(0)) && NOTHING.matcher(cell).matches());
    }

    /** In half-width lower case, with one form of each dash and look-alike letter. */
    public static String fold(String text) {
        if (ascii(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        return Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replace('–', '-')
                .replace('—', '-')
                .replace('‐', '-')
                .replace('〜', '~')
                .replace('’', '\'')
                .replace('粘', '黏')
                .replace('ф', 'φ')
                .replace('ω', 'w');
    }

    /** What two spellings of one name have in common. */
    public static String key(String name) {
        return SPACE.matcher(fold(name)).replaceAll("");
    }

    /** A user's text, short enough for a message. */
    public static String quote(String text) {
        String line = SPACE.matcher(text).replaceAll(" ");
        return line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line;
    }

    private static boolean ascii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }
}
