package org.groundwork.reports.drawing;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.groundwork.reports.type.RichText;
import org.groundwork.reports.type.Typeface;

/** Writes a drawing as SVG, one unit to the mm of paper. Text stays text, held to its printed width in any font. */
public final class SvgWriter {
    private final StringBuilder out = new StringBuilder();

    private SvgWriter() {}

    public static byte[] write(Drawing drawing) {
        SvgWriter writer = new SvgWriter();
        writer.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 ");
        writer.number(drawing.width()).append(' ');
        writer.number(drawing.height())
                .append("\" font-family=\"'Noto Sans SC',sans-serif\" stroke-linejoin=\"round\">\n")
                .append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        drawing.shapes().forEach(writer::shape);
        return writer.out.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    private void shape(Shape shape) {
        if (shape instanceof Shape.Stroke stroke) {
            points(stroke.closed() ? "polygon" : "polyline", stroke.points());
            pen(stroke.pen());
        } else if (shape instanceof Shape.Ring ring) {
            out.append("<circle");
            attribute("cx", ring.centre().x());
            attribute("cy", ring.centre().y());
            attribute("r", ring.radius());
            pen(ring.pen());
        } else if (shape instanceof Shape.Tint tint) {
            points("polygon", tint.points());
            colour("fill", tint.rgb());
            out.append("/>\n");
        } else if (shape instanceof Shape.Label label) {
            label(label);
        }
    }

    private void points(String element, List<Point> points) {
        out.append('<').append(element).append(" points=\"");
        for (Point point : points) {
            number(point.x()).append(',');
            number(point.y()).append(' ');
        }
        out.append('"');
    }

    private void pen(Pen pen) {
        colour("stroke", pen.rgb());
        attribute("stroke-width", pen.weight());
        out.append(pen.dashed() ? " stroke-dasharray=\"2 1\"" : "").append(" fill=\"none\"/>\n");
    }

    private void label(Shape.Label label) {
        Style style = label.style();
        double along = 0;
        for (RichText.Run run : label.text().runs()) {
            Point start = label.place(along, run.rise());
            out.append("<text transform=\"translate(");
            number(start.x()).append(' ');
            number(start.y()).append(") rotate(");
            number(-style.angle()).append(")\"");
            attribute("font-size", style.size() * run.scale());
            attribute("textLength", style.size() * run.width(style.face()));
            colour("fill", style.pen().rgb());
            out.append(style.face() == Typeface.BOLD ? " font-weight=\"bold\"" : "")
                    .append(style.pen().layer() == Pen.Layer.WATERMARK ? " opacity=\"0.13\">" : ">");
            run.text().codePoints().forEach(this::character);
            out.append("</text>\n");
            along += run.width(style.face());
        }
    }

    private void character(int c) {
        if (c == '<' || c == '>' || c == '&') {
            out.append("&#").append(c).append(';');
        } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || c >> 1 == 0x7FFF) {
            out.append(Typeface.standIn(c));
        } else {
            out.appendCodePoint(c);
        }
    }

    private void colour(String name, int rgb) {
        out.append(' ').append(name).append("=\"#");
        out.append(Integer.toHexString(0x1000000 | rgb), 1, 7).append('"');
    }

    private void attribute(String name, double value) {
        out.append(' ').append(name).append("=\"");
        number(value).append('"');
    }

    private StringBuilder number(double value) {
        return out.append(Math.round(value * 100) / 100.0);
    }
}
