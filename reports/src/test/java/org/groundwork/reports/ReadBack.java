package org.groundwork.reports;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Reads a package's files as their recipient would; the PDFs with another library than wrote them. */
record ReadBack(DocumentPackage printed, Map<String, List<String>> alreadyRead) {

    /** With every kind of sheet. */
    static ReadBack of(PackageSource source) {
        return of(
                source,
                new Binding(HouseStyle.USUAL, List.of(new Binding.Part("", List.of(SheetKind.values()))), null));
    }

    static ReadBack of(PackageSource source, Binding binding) {
        return new ReadBack(PackagePrinter.print(source, binding), new HashMap<>());
    }

    /** Without white space, which depends on where lines break. */
    static String tight(String text) {
        return text.replaceAll("[\\s\u3000]", "");
    }

    PDDocument pdf(String path) throws IOException {
        return Loader.loadPDF(printed.files().get(path));
    }

    /** The text of each page, in the order in which it was painted. */
    List<String> pages(String path) throws IOException {
        List<String> pages = alreadyRead.computeIfAbsent(path, unread -> new ArrayList<>());
        if (!pages.isEmpty()) {
            return pages;
        }
        try (PDDocument pdf = pdf(path)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSuppressDuplicateOverlappingText(false);
            stripper.setPageEnd("\f");
            Pattern.compile("\f").splitAsStream(stripper.getText(pdf)).forEach(page -> pages.add(tight(page)));
        }
        return pages;
    }

    String text(String path) throws IOException {
        return String.join("", pages(path));
    }

    /** The pages of {@code package.pdf} that the manifest gives to a sheet. */
    List<String> sheet(String title) throws IOException {
        int first = 0;
        for (Manifest.Sheet sheet : printed.manifest().sheets()) {
            if (sheet.title().equals(title)) {
                return pages("package.pdf").subList(first, first + sheet.pages());
            }
            first += sheet.pages();
        }
        throw new AssertionError("no sheet is titled " + title);
    }

    List<TextPosition> glyphs(String path) throws IOException {
        List<TextPosition> glyphs = new ArrayList<>();
        try (PDDocument pdf = pdf(path)) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition glyph) {
                    glyphs.add(glyph);
                }
            }.writeText(pdf, Writer.nullWriter());
        }
        return glyphs;
    }

    XSSFWorkbook workbook() throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(printed.files().get("tables.xlsx")));
    }

    /** The first page of the profile, as DXF. */
    String firstDrawing() {
        return new String(drawing("软土地基处理纵断面布置图", "dxf"), Charset.forName("GBK"));
    }

    byte[] drawing(String title, String format) {
        String number = printed.manifest().sheets().stream()
                .filter(sheet -> sheet.title().equals(title))
                .findFirst()
                .orElseThrow()
                .number();
        return printed.files().get("drawings/" + number + "-01." + format);
    }
}
