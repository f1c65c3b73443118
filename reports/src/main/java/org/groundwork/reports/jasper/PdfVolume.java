package org.groundwork.reports.jasper;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SortedSet;
import java.util.UUID;
import net.sf.jasperreports.engine.JRAnchor;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JRPrintImage;
import net.sf.jasperreports.engine.JRPrintPage;
import net.sf.jasperreports.engine.JRPrintText;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.export.SimpleExporterInput;
import net.sf.jasperreports.export.SimpleOutputStreamExporterOutput;
import net.sf.jasperreports.pdf.JRPdfExporter;
import net.sf.jasperreports.pdf.SimplePdfExporterConfiguration;
import net.sf.jasperreports.pdf.classic.ClassicPdfProducer;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.drawing.PdfPainter;

/** One PDF of several sets of pages, each under its bookmark. Nothing in it depends on the clock or on chance. */
public final class PdfVolume {
    private final List<JasperPrint> prints = new ArrayList<>();
    private final IdentityHashMap<JRPrintPage, Outside> outside = new IdentityHashMap<>();
    private final PdfPainter painter = new PdfPainter();
    private final String title;
    private final String author;
    private final String subject;
    private final LocalDate date;

    private record Outside(PdfReader reader, int page) {}

    /** The file's identifier is derived from its title and subject. */
    public PdfVolume(String title, String author, String subject, LocalDate date) {
        this.title = title;
        this.author = author;
        this.subject = subject;
        this.date = date;
    }

    public void add(String bookmark, Pages pages) {
        pages.print().setName(bookmark);
        prints.add(pages.print());
        ImportedPdf imported = pages.imported();
        if (imported != null) {
            try {
                PdfReader reader = imported.open();
                for (int page = 0; page < pages.count(); page++) {
                    outside.put(pages.print().getPages().get(page), new Outside(reader, page + 1));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public byte[] export() {
        SimplePdfExporterConfiguration configuration = new SimplePdfExporterConfiguration();
        configuration.setCreatingBatchModeBookmarks(true);
        configuration.setMetadataTitle(title);
        configuration.setMetadataAuthor(author);
        configuration.setMetadataSubject(subject);
        configuration.setMetadataCreator("Groundwork (JasperReports)");
        configuration.setTagLanguage("zh-CN");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Exporter exporter = new Exporter();
        exporter.setConfiguration(configuration);
        exporter.setExporterInput(SimpleExporterInput.getInstance(prints));
        exporter.setExporterOutput(new SimpleOutputStreamExporterOutput(bytes));
        try {
            exporter.exportReport();
        } catch (JRException e) {
            throw new IllegalStateException("the PDF could not be written", e);
        }
        return bytes.toByteArray();
    }

    /** After {@link #export}, the characters that the font lacked. */
    public SortedSet<Integer> missingCharacters() {
        return painter.missing();
    }

    /** Hands text and pictures to the painter, and leaves pages, boxes and bookmarks to JasperReports. */
    private final class Exporter extends JRPdfExporter {
        @Override
        public void exportText(JRPrintText text) {
            paint(TemplateText.draw(text), text);
            exportBox(text.getLineBox(), text);
            if (text.getBookmarkLevel() != JRAnchor.NO_BOOKMARK) {
                addBookmark(text.getBookmarkLevel(), text.getFullText(), text.getX(), text.getY());
            }
        }

        @Override
        public void exportImage(JRPrintImage image) throws IOException, JRException {
            if (image.getRenderer() instanceof Picture picture) {
                paint(picture.drawing(), image);
            } else {
                super.exportImage(image);
            }
        }

        /** Nothing links to the anchors, and they would bring in a font that is not embedded. */
        @Override
        protected void writePageAnchor(int page) {}

        @Override
        protected void exportPage(JRPrintPage page) throws JRException, IOException {
            super.exportPage(page);
            Outside source = outside.get(page);
            if (source != null) {
                ImportedPdf.paint(
                        producer().getPdfWriter(), producer().getPdfContentByte(), source.reader, source.page);
            }
            PdfDictionary info = producer().getPdfWriter().getInfo();
            PdfString day = new PdfString("D:" + date.format(DateTimeFormatter.BASIC_ISO_DATE));
            info.put(PdfName.CREATIONDATE, day);
            info.put(PdfName.MODDATE, day);
            byte[] id = UUID.nameUUIDFromBytes((title + subject).getBytes(StandardCharsets.UTF_8))
                    .toString()
                    .getBytes(StandardCharsets.US_ASCII);
            info.put(PdfName.FILEID, PdfEncryption.createInfoId(id, id));
        }

        private void paint(Drawing drawing, JRPrintElement element) {
            painter.paint(
                    producer().getPdfContentByte(),
                    drawing,
                    getOffsetX() + element.getX(),
                    getCurrentPageFormat().getPageHeight() - getOffsetY() - element.getY());
        }

        private ClassicPdfProducer producer() {
            return (ClassicPdfProducer) pdfProducer;
        }
    }
}
