package org.groundwork.reports.table;

import java.util.Arrays;
import java.util.List;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Style;
import org.groundwork.reports.type.Paragraph;
import org.groundwork.reports.type.RichText;
import org.groundwork.reports.type.Typeface;

/** A table whose columns depend on the data, drawn as strips that a template stacks and breaks into pages. */
public final class DrawnTable {
    private static final double PADDING = 0.9;
    private static final double TALLEST_ROW = 120;
    private static final int SHADE = 0xEFEFEF;
    /** A column that holds text of more ems than this is prose: it wraps, and is set flush left. */
    private static final double PROSE = 11;

    private final Table table;
    private final double width;
    private final double rowHeight;
    private final double[] ems;
    private final double[] widths;
    private final Style style;

    /** All in mm. The text is made smaller than {@code size} if numbers would otherwise have to wrap. */
    public DrawnTable(Table table, double width, double size, double rowHeight) {
        this.table = table;
        this.width = width;
        this.rowHeight = rowHeight;
        int count = table.columns().size();
        ems = new double[count];
        Arrays.setAll(ems, this::naturalWidth);
        double room = Math.max(width / 2, width - 2 * PADDING * count);
        double least = Arrays.stream(ems).map(em -> Math.min(em, PROSE)).sum();
        style = Style.of(Math.min(size, room / least));
        double wanted = Arrays.stream(ems).sum();
        double available = room / style.size();
        double granted = wanted <= available || wanted == least ? 1 : (available - least) / (wanted - least);
        double spare = Math.max(0, available - wanted) / count;
        widths = Arrays.stream(ems)
                .map(em -> Math.min(em, PROSE) + Math.max(0, em - PROSE) * granted + spare)
                .map(em -> em * style.size() + (width - room) / count)
                .toArray();
    }

    /** That of the widest cell, in ems, and enough for the heading to take no more than two or three lines. */
    private double naturalWidth(int column) {
        double heading =
                RichText.notation(table.columns().get(column).heading()).width(Typeface.BOLD);
        double widest = Math.max(Math.min(heading, 3.2), heading * 0.6);
        for (Table.Row row : table.rows()) {
            Typeface face = row.strong() ? Typeface.BOLD : Typeface.REGULAR;
            widest = Math.max(widest, row.cells().get(column).rich().width(face));
        }
        return Math.max(1, widest) + 0.05;
    }

    public Drawing heading() {
        List<Table.Column> columns = table.columns();
        double lower = rowHeight;
        double upper = 0;
        for (int i = 0; i < widths.length; i++) {
            lower = Math.max(lower, height(RichText.notation(columns.get(i).heading()), style.bold(), widths[i]));
            if (!columns.get(i).group().isEmpty()) {
                upper = Math.max(upper, height(RichText.plain(columns.get(i).group()), style.bold(), groupWidth(i)));
            }
        }
        double total = wholePoints(upper + lower);
        Canvas canvas = new Canvas();
        canvas.tint(SHADE, new Box(0, 0, width, total).corners());
        double x = 0;
        for (int i = 0; i < widths.length; i++) {
            String group = columns.get(i).group();
            double top = group.isEmpty() ? 0 : upper;
            if (!group.isEmpty() && (i == 0 || !columns.get(i - 1).group().equals(group))) {
                cell(canvas, new Box(x, 0, groupWidth(i), upper), RichText.plain(group), style.bold());
            }
            RichText heading = RichText.notation(columns.get(i).heading());
            cell(canvas, new Box(x, top, widths[i], total - top), heading, style.bold());
            x += widths[i];
        }
        return canvas.finish(width, total);
    }

    public List<Drawing> rows() {
        return table.rows().stream().map(this::row).toList();
    }

    private Drawing row(Table.Row row) {
        Style plain = row.strong() ? style.bold() : style;
        List<RichText> texts = row.cells().stream().map(Cell::rich).toList();
        double height = rowHeight;
        for (int i = 0; i < widths.length; i++) {
            height = Math.max(height, height(texts.get(i), plain, widths[i]));
        }
        height = wholePoints(Math.min(height, TALLEST_ROW));
        Canvas canvas = new Canvas();
        if (row.strong()) {
            canvas.tint(SHADE, new Box(0, 0, width, height).inset(0, 0.07).corners());
        }
        double x = 0;
        for (int i = 0; i < widths.length; i++) {
            boolean prose = ems[i] > PROSE && row.cells().get(i).number() == null;
            cell(canvas, new Box(x, 0, widths[i], height), texts.get(i), prose ? plain.left() : plain);
            x += widths[i];
        }
        return canvas.finish(width, height);
    }

    private double groupWidth(int column) {
        String group = table.columns().get(column).group();
        double sum = 0;
        for (int i = 0; i < widths.length; i++) {
            sum += table.columns().get(i).group().equals(group) ? widths[i] : 0;
        }
        return sum;
    }

    private static double height(RichText text, Style style, double width) {
        return Paragraph.wrap(text, style.face(), style.size(), inner(width)).height() + 0.5;
    }

    private static void cell(Canvas canvas, Box box, RichText text, Style style) {
        canvas.outline(Pen.RULE, box.corners());
        canvas.text(style, box.inset((box.width() - inner(box.width())) / 2, 0.2), text, 0.5);
    }

    private static double inner(double width) {
        return Math.max(width / 2, width - 2 * PADDING);
    }

    /** Templates place things on whole points; any other height would leave gaps between rows. */
    private static double wholePoints(double mm) {
        return Math.ceil(mm / Drawing.POINT) * Drawing.POINT;
    }
}
