package org.groundwork.reports.drawing;

import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfGState;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.groundwork.reports.type.RichText;
import org.groundwork.reports.type.Typeface;
import org.jspecify.annotations.Nullable;

/** Writes drawings onto the pages of one PDF, as vectors and searchable text. */
public final class PdfPainter {
    private static final float WATERMARK_OPACITY = 0.13f;

    private final SortedSet<Integer> missing = new TreeSet<>();
    private final PdfGState translucent = new PdfGState();

    public PdfPainter() {
        translucent.setFillOpacity(WATERMARK_OPACITY);
    }

    /** Paints a drawing with its top left corner at a place, in points from the bottom left of the page. */
    public void paint(PdfContentByte page, Drawing drawing, float left, float top) {
        page.saveState();
        page.concatCTM(1, 0, 0, 1, left, top);
        page.setLineCap(PdfContentByte.LINE_CAP_BUTT);
        page.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
        Pen held = null;
        for (Shape shape : drawing.shapes()) {
            if (shape instanceof Shape.Stroke stroke) {
                held = takeUp(page, stroke.pen(), held);
                stroke(page, stroke);
            } else if (shape instanceof Shape.Ring ring) {
                held = takeUp(page, ring.pen(), held);
                page.circle(points(ring.centre().x()), -points(ring.centre().y()), points(ring.radius()));
                page.stroke();
            } else if (shape instanceof Shape.Tint tint) {
                page.setRGBColorFill(tint.rgb() >> 16, tint.rgb() >> 8, tint.rgb());
                trace(page, tint.points());
                page.fill();
            } else if (shape instanceof Shape.Label label) {
                write(page, label);
            }
        }
        page.restoreState();
    }

    /** The characters met so far that the font lacks. Each was printed as its code. */
    public SortedSet<Integer> missing() {
        return Collections.unmodifiableSortedSet(missing);
    }

    private static Pen takeUp(PdfContentByte page, Pen pen, @Nullable Pen held) {
        if (pen.equals(held)) {
            return pen;
        }
        page.setRGBColorStroke(pen.rgb() >> 16, pen.rgb() >> 8, pen.rgb());
        page.setLineWidth(points(pen.weight()));
        page.setLineDash(pen.dashed() ? new float[] {points(2), points(1)} : new float[0], 0);
        return pen;
    }

    private static void stroke(PdfContentByte page, Shape.Stroke stroke) {
        trace(page, stroke.points());
        if (stroke.closed()) {
            page.closePath();
        }
        page.stroke();
    }

    private static void trace(PdfContentByte page, List<Point> path) {
        page.moveTo(points(path.get(0).x()), -points(path.get(0).y()));
        for (Point point : path.subList(1, path.size())) {
            page.lineTo(points(point.x()), -points(point.y()));
        }
    }

    private void write(PdfContentByte page, Shape.Label label) {
        Style style = label.style();
        boolean watermark = style.pen().layer() == Pen.Layer.WATERMARK;
        if (watermark) {
            page.saveState();
            page.setGState(translucent);
        }
        int rgb = style.pen().rgb();
        page.setRGBColorFill(rgb >> 16, rgb >> 8, rgb);
        Point start = label.place(0, 0);
        float cos = (float) Math.cos(Math.toRadians(style.angle()));
        float sin = (float) Math.sin(Math.toRadians(style.angle()));
        page.beginText();
        page.setTextMatrix(cos, sin, -sin, cos, points(start.x()), -points(start.y()));
        for (RichText.Run run : label.text().runs()) {
            page.setFontAndSize(style.face().font(), Math.max(0.02f, points(style.size() * run.scale())));
            page.setTextRise(points(style.size() * run.rise()));
            page.showText(printable(run.text(), style.face()));
        }
        page.endText();
        if (watermark) {
            page.restoreState();
        }
    }

    private String printable(String text, Typeface face) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int character = text.codePointAt(i);
            if (face.lacks(character)) {
                missing.add(character);
                shown.append(Typeface.standIn(character));
            } else {
                shown.appendCodePoint(character);
            }
        }
        return shown.toString();
    }

    private static float points(double mm) {
        return (float) (mm / Drawing.POINT);
    }
}
