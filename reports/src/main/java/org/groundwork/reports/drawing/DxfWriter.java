package org.groundwork.reports.drawing;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Locale;
import org.groundwork.reports.type.RichText;
import org.groundwork.reports.type.Typeface;

/** Writes a drawing as DXF release 12 in the GBK code page, one unit to the mm of paper. */
public final class DxfWriter {
    private static final Charset GBK = Charset.forName("GBK");
    private static final String TEXT_STYLE = "FANGSONG";
    /** CAD gives the size of text as the height of its capitals. */
    private static final double CAPITAL_HEIGHT = 0.7;
    /** Release 12 has no line weights, so lines from this weight up are polylines with a width. */
    private static final double HEAVY = 0.3;

    private final StringBuilder out = new StringBuilder();
    private final CharsetEncoder encoder = GBK.newEncoder();
    private final Drawing drawing;

    private DxfWriter(Drawing drawing) {
        this.drawing = drawing;
    }

    public static byte[] write(Drawing drawing) {
        DxfWriter writer = new DxfWriter(drawing);
        writer.header();
        writer.tables();
        writer.entities();
        return writer.tag(0, "EOF").out.toString().getBytes(GBK);
    }

    private void header() {
        tag(0, "SECTION").tag(2, "HEADER");
        tag(9, "$ACADVER").tag(1, "AC1009");
        tag(9, "$DWGCODEPAGE").tag(3, "ANSI_936");
        tag(9, "$EXTMIN").point(10, new Point(0, drawing.height()));
        tag(9, "$EXTMAX").point(10, new Point(drawing.width(), 0));
        tag(0, "ENDSEC");
    }

    private void tables() {
        tag(0, "SECTION").tag(2, "TABLES");
        table("VPORT", 1)
                .entry("VPORT", "*ACTIVE")
                .tag(10, 0)
                .tag(20, 0)
                .tag(11, 1)
                .tag(21, 1);
        tag(12, drawing.width() / 2).tag(22, drawing.height() / 2);
        tag(40, drawing.height()).tag(41, drawing.width() / drawing.height()).tag(0, "ENDTAB");
        table("LTYPE", 2);
        entry("LTYPE", "CONTINUOUS").tag(3, "Solid").tag(72, 65).tag(73, 0).tag(40, 0);
        entry("LTYPE", "DASHED").tag(3, "__ __").tag(72, 65).tag(73, 2).tag(40, 3);
        tag(49, 2).tag(49, -1).tag(0, "ENDTAB");
        table("LAYER", Pen.Layer.values().length);
        for (Pen.Layer layer : Pen.Layer.values()) {
            entry("LAYER", layer.name()).tag(62, layer.colourIndex()).tag(6, "CONTINUOUS");
        }
        tag(0, "ENDTAB");
        table("STYLE", 1).entry("STYLE", TEXT_STYLE).tag(40, 0).tag(41, 1).tag(50, 0);
        tag(71, 0).tag(42, 2.5).tag(3, "simfang.ttf").tag(4, "");
        tag(0, "ENDTAB").tag(0, "ENDSEC");
    }

    private void entities() {
        tag(0, "SECTION").tag(2, "ENTITIES");
        for (Shape shape : drawing.shapes()) {
            if (shape instanceof Shape.Stroke stroke) {
                stroke(stroke);
            } else if (shape instanceof Shape.Ring ring) {
                entity("CIRCLE", ring.pen()).point(10, ring.centre()).tag(40, ring.radius());
            } else if (shape instanceof Shape.Label label) {
                label(label);
            }
        }
        tag(0, "ENDSEC");
    }

    private void stroke(Shape.Stroke stroke) {
        Pen pen = stroke.pen();
        boolean simple = stroke.points().size() == 2 && pen.weight() < HEAVY;
        entity(simple ? "LINE" : "POLYLINE", pen);
        if (pen.dashed()) {
            tag(6, "DASHED");
        }
        if (simple) {
            point(10, stroke.points().get(0)).point(11, stroke.points().get(1));
            return;
        }
        tag(66, 1).tag(10, 0).tag(20, 0).tag(30, 0).tag(70, stroke.closed() ? 1 : 0);
        if (pen.weight() >= HEAVY) {
            tag(40, pen.weight()).tag(41, pen.weight());
        }
        stroke.points().forEach(point -> entity("VERTEX", pen).point(10, point));
        entity("SEQEND", pen);
    }

    /** A line without scripts keeps its alignment, so that it stays in place in another font or when edited. */
    private void label(Shape.Label label) {
        Style style = label.style();
        boolean whole =
                label.text().runs().size() == 1 && label.text().runs().get(0).rise() == 0;
        double along = 0;
        for (RichText.Run run : label.text().runs()) {
            entity("TEXT", style.pen()).point(10, label.place(along, run.rise()));
            tag(40, Math.max(0.001, style.size() * run.scale() * CAPITAL_HEIGHT));
            tag(1, escaped(run.text())).tag(50, style.angle()).tag(7, TEXT_STYLE);
            if (whole && style.align() != Style.Align.LEFT) {
                tag(72, style.align() == Style.Align.CENTRE ? 1 : 2).point(11, label.at());
            }
            along += run.width(style.face());
        }
    }

    /** Disarms {@code %%}, {@code \U+} and {@code ^}, which CAD reads as control codes. */
    private String escaped(String text) {
        boolean percentCodes = text.contains("%%") || text.contains("%<");
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c == '%' && percentCodes) {
                safe.append("%%%");
            } else if (c == '^') {
                safe.append("^ ");
            } else if (Character.isISOControl(c) || !Character.isBmpCodePoint(c) || Character.isSurrogate((char) c)) {
                safe.append(Typeface.standIn(c));
            } else if (c == '\\' || !encoder.canEncode((char) c)) {
                safe.append(String.format(Locale.ROOT, "\\U+%04X", c));
            } else {
                safe.appendCodePoint(c);
            }
        });
        return safe.toString();
    }

    private DxfWriter table(String name, int entries) {
        return tag(0, "TABLE").tag(2, name).tag(70, entries);
    }

    private DxfWriter entry(String table, String name) {
        return tag(0, table).tag(2, name).tag(70, 0);
    }

    private DxfWriter entity(String type, Pen pen) {
        return tag(0, type).tag(8, pen.layer().name());
    }

    private DxfWriter point(int code, Point point) {
        return tag(code, point.x()).tag(code + 10, drawing.height() - point.y()).tag(code + 20, 0);
    }

    private DxfWriter tag(int code, double value) {
        return tag(
                code,
                BigDecimal.valueOf(Math.round(value * 1000), 3)
                        .stripTrailingZeros()
                        .toPlainString());
    }

    private DxfWriter tag(int code, String value) {
        out.append(code).append("\r\n").append(value).append("\r\n");
        return this;
    }
}
