package org.groundwork.reports.jasper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JRPrintImage;
import net.sf.jasperreports.engine.JRPrintText;
import net.sf.jasperreports.engine.JasperPrint;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.SvgWriter;
import org.jspecify.annotations.Nullable;

/** The pages that a template was filled to. */
public final class Pages {
    private final JasperPrint print;
    private final @Nullable ImportedPdf imported;

    /** A first-level bookmark, on a page counted from 1. */
    public record Chapter(String title, int page) {}

    Pages(JasperPrint print, @Nullable ImportedPdf imported) {
        this.print = print;
        this.imported = imported;
    }

    /** Drawings one under another, on as many pages as they need. */
    public static Pages of(List<Drawing> drawings) {
        return Template.STRIPS.fill(
                Map.of("notes", ""),
                drawings.stream().map(drawing -> Map.of("strip", drawing)).toList());
    }

    /** Blank pages, on which those of the PDF are drawn at export. */
    public static Pages of(ImportedPdf pdf) {
        Drawing blank = new Canvas().finish(Template.WIDTH, Template.HEIGHT);
        return new Pages(of(Collections.nCopies(pdf.pages(), blank)).print, pdf);
    }

    @Nullable
    ImportedPdf imported() {
        return imported;
    }

    /** These, which are changed, with more at their end. */
    public Pages followedBy(Pages more) {
        more.print.getPages().forEach(print::addPage);
        return this;
    }

    /** Bytes that differ whenever what a page shows does. */
    public byte[] appearance(int page) {
        return imported == null ? SvgWriter.write(drawing(page)) : imported.content();
    }

    JasperPrint print() {
        return print;
    }

    public int count() {
        return print.getPages().size();
    }

    /** Lays each of as many other pages over its own. */
    public void overlay(Pages other) {
        for (int page = 0; page < count(); page++) {
            other.elements(page).forEach(print.getPages().get(page)::addElement);
        }
    }

    public List<Chapter> chapters() {
        List<Chapter> chapters = new ArrayList<>();
        for (int page = 0; page < count(); page++) {
            for (JRPrintElement element : elements(page)) {
                if (element instanceof JRPrintText text && text.getBookmarkLevel() == 1) {
                    chapters.add(new Chapter(text.getFullText(), page + 1));
                }
            }
        }
        return chapters;
    }

    /** A page, counted from 0, as one drawing: its pictures, and its text elements with their boxes. */
    public Drawing drawing(int page) {
        Canvas canvas = new Canvas();
        for (JRPrintElement element : elements(page)) {
            double x = element.getX() * Drawing.POINT;
            double y = element.getY() * Drawing.POINT;
            if (element instanceof JRPrintImage image && image.getRenderer() instanceof Picture picture) {
                canvas.place(picture.drawing(), x, y);
            } else if (element instanceof JRPrintText text) {
                Drawing words = TemplateText.draw(text);
                canvas.place(words, x, y);
                double weight = text.getLineBox().getLeftPen().getLineWidth() * Drawing.POINT;
                if (weight > 0) {
                    Box border = new Box(x, y, words.width(), words.height());
                    canvas.outline(new Pen(Pen.Layer.FRAME, 0, weight, false), border.corners());
                }
            }
        }
        return canvas.finish(print.getPageWidth() * Drawing.POINT, print.getPageHeight() * Drawing.POINT);
    }

    private List<JRPrintElement> elements(int page) {
        return print.getPages().get(page).getElements();
    }
}
