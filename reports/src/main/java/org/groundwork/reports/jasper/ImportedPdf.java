package org.groundwork.reports.jasper;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import org.groundwork.geotech.text.InputException;

/** The pages of another PDF. Only what is drawn on them is taken: no script, link or attachment comes along. */
public final class ImportedPdf {
    private static final int MOST_PAGES = 1000;

    private final byte[] content;
    private final int pages;

    public ImportedPdf(byte[] content) {
        this.content = content.clone();
        try (PdfReader reader = open()) {
            pages = reader.getNumberOfPages();
            if (reader.isEncrypted()) {
                throw new InputException("PDF 已加密，请先解除保护", "the PDF is encrypted; remove its protection first");
            }
            if (pages < 1 || pages > MOST_PAGES) {
                throw new InputException(
                        "PDF 有 %s 页，应为 1～%s 页", "the PDF has %s pages; 1 to %s are allowed", pages, MOST_PAGES);
            }
            for (int page = 1; page <= pages; page++) {
                requireFlat(reader, page);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException("文件不是可读的 PDF，或设有密码", "the file is not a readable PDF, or needs a password");
        }
    }

    private static void requireFlat(PdfReader reader, int page) throws IOException {
        Rectangle size = reader.getCropBox(page);
        if (reader.getPageContent(page) == null || !(size.getWidth() > 0 && size.getHeight() > 0)) {
            throw new IOException("page " + page + " is damaged");
        }
        PdfArray annotations = reader.getPageN(page).getAsArray(PdfName.ANNOTS);
        for (int i = 0; annotations != null && i < annotations.size(); i++) {
            PdfDictionary annotation = annotations.getAsDict(i);
            if (annotation != null && !PdfName.LINK.equals(annotation.getAsName(PdfName.SUBTYPE))) {
                throw new InputException(
                        "PDF 第 %s 页有批注、图章或表单域，装订时会丢失；请先将其拼合（打印为 PDF）",
                        "page %s of the PDF has comments, stamps or form fields, which binding would lose; flatten it first",
                        page);
            }
        }
    }

    public int pages() {
        return pages;
    }

    byte[] content() {
        return content;
    }

    PdfReader open() throws IOException {
        return new PdfReader(content);
    }

    /** Draws a page, from 1, upright in the middle of the sheet: at its own size, or smaller if it must be. */
    static void paint(PdfWriter writer, PdfContentByte sheet, PdfReader reader, int page) {
        Rectangle size = reader.getCropBox(page);
        Rectangle paper = writer.getPageSize();
        int quarters = reader.getPageRotation(page) / 90;
        double width = quarters % 2 == 0 ? size.getWidth() : size.getHeight();
        double height = quarters % 2 == 0 ? size.getHeight() : size.getWidth();
        double scale = Math.min(1, Math.min(paper.getWidth() / width, paper.getHeight() / height));
        AffineTransform place = AffineTransform.getTranslateInstance(paper.getWidth() / 2, paper.getHeight() / 2);
        place.scale(scale, scale);
        place.quadrantRotate(-quarters);
        place.translate(-size.getLeft() - size.getWidth() / 2, -size.getBottom() - size.getHeight() / 2);
        sheet.saveState();
        sheet.transform(place);
        sheet.rectangle(size.getLeft(), size.getBottom(), size.getWidth(), size.getHeight());
        sheet.clip();
        sheet.newPath();
        sheet.addTemplate(writer.getImportedPage(reader, page), 0, 0);
        sheet.restoreState();
    }
}
