package org.groundwork.reports.type;

import java.util.ArrayList;
import java.util.List;

/**
 * Text broken into lines. Nothing is ever left out.
 *
 * @param size of the em, in the unit of the width that it was set to
 */
public record Paragraph(List<RichText> lines, double size) {
    /** From one baseline to the next, in ems. */
    public static final double LEADING = 1.32;

    private static final String NEVER_FIRST = "，。、；：！？）》」』】”’,.;:!?)]}%°～";
    private static final String NEVER_LAST = "（《「『【“‘([{";
    private static final String BREAK_AFTER = " ～×·/";
    private static final int FIRST_WIDE_CHARACTER = 0x2E80;

    private record Glyph(int character, RichText.Run run) {}

    /** Breaks after spaces and between Chinese characters, and inside a word only if it is longer than a line. */
    public static Paragraph wrap(RichText text, Typeface face, double size, double width) {
        if (text.runs().size() == 1
                && text.runs().get(0).text().indexOf('\n') < 0
                && text.width(face) * size <= width) {
            return new Paragraph(List.of(text), size);
        }
        List<Glyph> glyphs = new ArrayList<>();
        text.runs().forEach(run -> run.text().codePoints().forEach(c -> glyphs.add(new Glyph(c, run))));
        List<RichText> lines = new ArrayList<>();
        int start = 0;
        while (start < glyphs.size()) {
            int end = lineEnd(glyphs, start, face, width / size + 1e-6);
            lines.add(line(glyphs.subList(start, end)));
            start = end;
        }
        return new Paragraph(lines, size);
    }

    /** Wraps, and shrinks as far as it takes to fit a box. */
    public static Paragraph fit(RichText text, Typeface face, double size, double width, double height) {
        Paragraph set = wrap(text, face, size, width);
        while (set.size > size / 1000 && (set.height() > height + 1e-6 || set.width(face) > width + 1e-3)) {
            set = wrap(text, face, set.size * 0.94, width);
        }
        return set;
    }

    public double height() {
        return lines.size() * size * LEADING;
    }

    public double width(Typeface face) {
        double widest = 0;
        for (RichText line : lines) {
            widest = Math.max(widest, line.width(face));
        }
        return size * widest;
    }

    private static int lineEnd(List<Glyph> glyphs, int start, Typeface face, double ems) {
        double used = 0;
        int lastBreak = start;
        for (int i = start; i < glyphs.size(); i++) {
            Glyph glyph = glyphs.get(i);
            if (glyph.character == '\n') {
                return i + 1;
            }
            if (i > start && mayBreak(glyphs.get(i - 1), glyph)) {
                lastBreak = i;
            }
            used += glyph.run.scale() * face.width(glyph.character);
            if (used > ems && i > start && glyph.character != ' ') {
                return lastBreak > start ? lastBreak : i;
            }
        }
        return glyphs.size();
    }

    private static boolean mayBreak(Glyph before, Glyph after) {
        if (after.run.scale() < 1
                || after.character == ' '
                || NEVER_FIRST.indexOf(after.character) >= 0
                || NEVER_LAST.indexOf(before.character) >= 0) {
            return false;
        }
        return BREAK_AFTER.indexOf(before.character) >= 0
                || before.character >= FIRST_WIDE_CHARACTER
                || after.character >= FIRST_WIDE_CHARACTER;
    }

    private static RichText line(List<Glyph> glyphs) {
        int end = glyphs.size();
        while (end > 0 && (glyphs.get(end - 1).character == ' ' || glyphs.get(end - 1).character == '\n')) {
            end--;
        }
        List<RichText.Run> runs = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < end; i++) {
            RichText.Run run = glyphs.get(i).run;
            text.appendCodePoint(glyphs.get(i).character);
            if (i + 1 == end || !glyphs.get(i + 1).run.equals(run)) {
                runs.add(new RichText.Run(text.toString(), run.scale(), run.rise()));
                text.setLength(0);
            }
        }
        return new RichText(runs);
    }
}
