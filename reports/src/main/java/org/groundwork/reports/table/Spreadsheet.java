package org.groundwork.reports.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.groundwork.reports.type.RichText;
import org.groundwork.reports.type.Typeface;

/** Writes tables as an XLSX workbook, one worksheet each: title, caption, headings, rows and notes. */
public final class Spreadsheet {
    private static final int HEADING_ROW = 2;
    private static final int TEXT = -1;
    /** What XML cannot hold, and an underscore that would be read as the start of the escape for it. */
    private static final Pattern ESCAPED =
            Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");

    private record Look(int decimals, boolean bold, boolean boxed) {}

    private final XSSFWorkbook book;
    private final Map<Look, CellStyle> styles = new HashMap<>();

    private Spreadsheet(XSSFWorkbook book) {
        this.book = book;
    }

    /** Numbers are unrounded and shown as on the sheet. Text is never a formula. */
    public static byte[] write(List<Table> tables, String caption, LocalDate date) {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.getProperties().getCoreProperties().setCreator("Groundwork");
            book.getProperties().getCoreProperties().setCreated(date + "T00:00:00Z");
            Spreadsheet spreadsheet = new Spreadsheet(book);
            tables.forEach(table -> spreadsheet.add(table, caption));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        } catch (InvalidFormatException e) {
            throw new IllegalArgumentException("a workbook cannot be dated " + date, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(Table table, String caption) {
        Sheet sheet = book.createSheet(table.title());
        put(sheet.createRow(0), 0, Cell.of(table.title()), true, false);
        put(sheet.createRow(1), 0, Cell.of(caption), false, false);
        Row headings = sheet.createRow(HEADING_ROW);
        for (int i = 0; i < table.columns().size(); i++) {
            Table.Column column = table.columns().get(i);
            String heading = RichText.notation(column.heading()).flat().replace('\n', ' ');
            put(headings, i, Cell.of((column.group() + " " + heading).strip()), true, true);
            sheet.setColumnWidth(i, width(table, i));
        }
        int next = HEADING_ROW + 1;
        for (Table.Row row : table.rows()) {
            Row cells = sheet.createRow(next++);
            for (int i = 0; i < row.cells().size(); i++) {
                put(cells, i, row.cells().get(i), row.strong(), true);
            }
        }
        for (String note : table.footnote().lines().toList()) {
            put(sheet.createRow(++next), 0, Cell.of(note), false, false);
        }
        sheet.createFreezePane(0, HEADING_ROW + 1);
        sheet.setRepeatingRows(new CellRangeAddress(0, HEADING_ROW, -1, -1));
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A3_PAPERSIZE);
    }

    /** In Excel's unit, a 256th of a digit's width. */
    private static int width(Table table, int column) {
        double ems = table.rows().stream()
                .mapToDouble(row -> row.cells().get(column).rich().width(Typeface.BOLD))
                .max()
                .orElse(0);
        return (int) (256 * Math.max(11, Math.min(60, 2 * ems + 3)));
    }

    private void put(Row row, int column, Cell value, boolean bold, boolean boxed) {
        var cell = row.createCell(column);
        Double number = value.number();
        if (number != null) {
            cell.setCellValue(number);
        } else if (!value.text().isEmpty()) {
            cell.setCellValue(stored(value.text()));
        }
        Look look = new Look(number == null ? TEXT : value.decimals(), bold, boxed);
        cell.setCellStyle(styles.computeIfAbsent(look, this::style));
    }

    private static String stored(String text) {
        String escaped = ESCAPED.matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
        int longest = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
        String cut = "……（超出单元格容量，全文见 PDF）";
        return escaped.length() <= longest ? escaped : escaped.substring(0, longest - cut.length()) + cut;
    }

    private CellStyle style(Look look) {
        CellStyle style = book.createCellStyle();
        Font font = book.createFont();
        font.setFontName("宋体");
        font.setBold(look.bold);
        style.setFont(font);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        if (look.decimals == TEXT) {
            // Keeps Excel from taking the text for a formula or a date when the cell is edited.
            style.setQuotePrefixed(true);
        } else {
            String format = look.decimals == 0 ? "0" : "0." + "0".repeat(look.decimals);
            style.setDataFormat(book.createDataFormat().getFormat(format));
        }
        if (look.boxed) {
            style.setWrapText(true);
            style.setAlignment(look.decimals == TEXT ? HorizontalAlignment.CENTER : HorizontalAlignment.RIGHT);
            style.setBorderTop(BorderStyle.THIN);
            style.setBorderBottom(BorderStyle.THIN);
            style.setBorderLeft(BorderStyle.THIN);
            style.setBorderRight(BorderStyle.THIN);
        }
        return style;
    }
}
