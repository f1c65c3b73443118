package org.groundwork.reports.jasper;

import java.awt.Color;
import net.sf.jasperreports.engine.JRCommonText;
import net.sf.jasperreports.engine.JRLineBox;
import net.sf.jasperreports.engine.JRPrintText;
import net.sf.jasperreports.engine.type.ModeEnum;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Style;
import org.groundwork.reports.type.RichText;
import org.groundwork.reports.type.Typeface;

/** Turns a template's text element into shapes. The element's key marks formulas and the watermark. */
final class TemplateText {
    private static final String NOTATION = "notation";
    private static final String WATERMARK = "watermark";
    private static final double WATERMARK_ANGLE = 25;

    private TemplateText() {}

    static RichText read(JRCommonText element, String text) {
        return NOTATION.equals(element.getKey()) ? RichText.notation(text) : RichText.plain(text);
    }

    static Typeface face(boolean bold) {
        return bold ? Typeface.BOLD : Typeface.REGULAR;
    }

    /** Its background and its words, from its own top left corner. */
    static Drawing draw(JRPrintText element) {
        Canvas canvas = new Canvas();
        Box whole = new Box(0, 0, element.getWidth() * Drawing.POINT, element.getHeight() * Drawing.POINT);
        if (element.getMode() == ModeEnum.OPAQUE) {
            canvas.tint(rgb(element.getBackcolor()), whole.corners());
        }
        String text = element.getFullText();
        if (text != null && !text.isEmpty()) {
            JRLineBox padding = element.getLineBox();
            Box inside = new Box(
                    padding.getLeftPadding() * Drawing.POINT,
                    padding.getTopPadding() * Drawing.POINT,
                    whole.width() - (padding.getLeftPadding() + padding.getRightPadding()) * Drawing.POINT,
                    whole.height() - (padding.getTopPadding() + padding.getBottomPadding()) * Drawing.POINT);
            double drop = switch (element.getVerticalTextAlign()) {
                case MIDDLE -> 0.5;
                case BOTTOM -> 1;
                default -> 0;
            };
            canvas.text(style(element), inside, read(element, text), drop);
        }
        return canvas.finish(whole.width(), whole.height());
    }

    private static Style style(JRPrintText element) {
        boolean watermark = WATERMARK.equals(element.getKey());
        Style.Align align = switch (element.getHorizontalTextAlign()) {
            case CENTER -> Style.Align.CENTRE;
            case RIGHT -> Style.Align.RIGHT;
            default -> Style.Align.LEFT;
        };
        return new Style(
                new Pen(watermark ? Pen.Layer.WATERMARK : Pen.Layer.TEXT, rgb(element.getForecolor()), 0, false),
                face(element.isBold()),
                element.getFontSize() * Drawing.POINT,
                align,
                watermark ? WATERMARK_ANGLE : 0);
    }

    private static int rgb(Color colour) {
        return colour.getRGB() & 0xFFFFFF;
    }
}
