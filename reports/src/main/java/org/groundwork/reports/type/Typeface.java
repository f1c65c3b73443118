package org.groundwork.reports.type;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** Noto Sans SC, which measures all text and is embedded in the PDFs. No font of the machine is used. */
public final class Typeface {
    /** The widths of ASCII, which most cells are, are kept at hand. */
    private static final int COMMON = 128;

    public static final Typeface REGULAR = new Typeface("NotoSansSC_400Regular.ttf");
    public static final Typeface BOLD = new Typeface("NotoSansSC_700Bold.ttf");

    private final BaseFont font;
    private final int[] commonWidths = new int[COMMON];

    private Typeface(String file) {
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(file), file)) {
            font = BaseFont.createFont(file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        font.setSecureRandom(new FixedSubsetTag());
        Arrays.setAll(commonWidths, this::measure);
    }

    public BaseFont font() {
        return font;
    }

    public boolean lacks(int character) {
        return Character.isISOControl(character) || !font.charExists(character);
    }

    /** Such as {@code U+20BB7}. */
    public static String code(int character) {
        return String.format(Locale.ROOT, "U+%04X", character);
    }

    /** What is printed in place of a character that cannot be. */
    public static String standIn(int character) {
        return "[" + code(character) + "]";
    }

    /** In ems, as printed. */
    double width(int character) {
        return (character < COMMON ? commonWidths[character] : measure(character)) / 1000.0;
    }

    private int measure(int character) {
        return lacks(character) ? font.getWidth(standIn(character)) : font.getWidth(character);
    }

    /** The library draws a subset's six-letter tag at random, which would make each print differ. */
    private static final class FixedSubsetTag extends SecureRandom {
        private static final long serialVersionUID = 1L;

        @Override
        public double nextDouble() {
            return 0;
        }
    }
}
