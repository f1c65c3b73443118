package org.groundwork.intake.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.zip.ZipInputStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.groundwork.geotech.text.InputException;
import org.groundwork.intake.Place;
import org.groundwork.intake.SourceFile;

/** Reads XLSX and XLS. This is the only class that loads Apache POI. Formulas give their saved results. */
final class Workbooks {
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private Workbooks() {}

    static List<Sheet> read(SourceFile file, Findings findings) {
        List<Sheet> sheets = new ArrayList<>();
        try (Workbook workbook = open(file.bytes())) {
            for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
                String name = workbook.getSheetName(i);
                if (workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i)) {
                    findings.warn(new Place(file.name(), name, 0), "隐藏的工作表未读取", "a hidden sheet is not read");
                } else {
                    sheets.add(new Sheet(file.name(), name, false, lines(workbook.getSheetAt(i))));
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw refusal(e, "工作簿有密码：请去除密码后再保存", "the workbook has a password: save it without one");
        } catch (IOException | RuntimeException e) {
            throw refusal(
                    e,
                    "文件已损坏或不是 Excel 工作簿：请另存为 XLSX 或 CSV",
                    "the file is damaged or is not an Excel workbook: save it as XLSX or CSV");
        }
        return sheets;
    }

    private static InputException refusal(Exception cause, String zh, String en) {
        InputException refusal = new InputException(zh, en);
        refusal.initCause(cause);
        return refusal;
    }

    private static Workbook open(byte[] bytes) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
            long left = Limits.UNPACKED_BYTES;
            while (zip.getNextEntry() != null) {
                left -= zip.skip(left + 1);
                if (left < 0) {
                    throw new InputException(
                            "工作簿解压后超过 %s MB：请拆分或另存为 CSV",
                            "the workbook unpacks to more than %s MB: split it or save it as CSV",
                            Limits.UNPACKED_BYTES >> 20);
                }
            }
        }
        return WorkbookFactory.create(new ByteArrayInputStream(bytes));
    }

    private static List<Sheet.Line> lines(org.apache.poi.ss.usermodel.Sheet sheet) {
        TreeMap<Integer, List<String>> rows = new TreeMap<>();
        long count = 0;
        for (Row row : sheet) {
            for (Cell cell : row) {
                String text = Spelling.trim(text(cell));
                if (!text.isEmpty()) {
                    count += put(
                            rows.computeIfAbsent(row.getRowNum(), n -> new ArrayList<>()), cell.getColumnIndex(), text);
                    Limits.checkGrid(rows.size(), cell.getColumnIndex() + 1, count);
                }
            }
        }
        for (CellRangeAddress merged : sheet.getMergedRegions()) {
            List<String> first = rows.getOrDefault(merged.getFirstRow(), List.of());
            String text = new Sheet.Line(0, first).cell(merged.getFirstColumn());
            int last = Math.min(merged.getLastColumn(), Limits.COLUMNS - 1);
            for (List<String> cells : rows.subMap(merged.getFirstRow(), true, merged.getLastRow(), true)
                    .values()) {
                for (int column = merged.getFirstColumn(); column <= last; column++) {
                    count += put(cells, column, text);
                }
                Limits.checkGrid(rows.size(), last, count);
            }
        }
        return rows.entrySet().stream()
                .map(row -> new Sheet.Line(row.getKey() + 1, row.getValue()))
                .toList();
    }

    /** Gives the number of cells written, with the empty ones before it. */
    private static int put(List<String> cells, int column, String text) {
        int padding = Math.max(0, column + 1 - cells.size());
        cells.addAll(Collections.nCopies(padding, ""));
        cells.set(column, text);
        return Math.max(1, padding);
    }

    private static String text(Cell cell) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        CellType type = formula ? cell.getCachedFormulaResultType() : cell.getCellType();
        if (formula && type == CellType.NUMERIC && cell instanceof XSSFCell saved) {
            String result = saved.getRawValue();
            if (result == null || result.isEmpty()) {
                return "=" + cell.getCellFormula();
            }
        }
        return switch (type) {
            case STRING -> cell.getStringCellValue();
            case NUMERIC -> number(cell);
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> "#ERROR!";
            default -> "";
        };
    }

    private static String number(Cell cell) {
        if (DateUtil.isCellDateFormatted(cell)) {
            LocalDateTime date = cell.getLocalDateTimeCellValue();
            return cell.getNumericCellValue() < 1
                    ? date.toLocalTime().toString()
                    : date.getMonthValue() + "月" + date.getDayOfMonth() + "日";
        }
        BigDecimal value = new BigDecimal(cell.getNumericCellValue(), EXCEL_DIGITS);
        String format = cell.getCellStyle().getDataFormatString();
        boolean percent =
                format != null && format.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%");
        return (percent ? value.movePointRight(2) : value).stripTrailingZeros().toPlainString() + (percent ? "%" : "");
    }
}
