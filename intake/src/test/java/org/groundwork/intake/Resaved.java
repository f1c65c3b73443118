package org.groundwork.intake;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.poi.ss.usermodel.Workbook;

/** Saves a table again as a spreadsheet would. */
final class Resaved {
    private Resaved() {}

    static List<List<String>> rows(SourceFile csv) {
        String text = new String(csv.bytes(), StandardCharsets.UTF_8).replace("\uFEFF", "");
        try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT)) {
            return parser.stream()
                    .<List<String>>map(record -> new ArrayList<>(record.toList()))
                    .collect(Collectors.toCollection(ArrayList::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(List<List<String>> rows, char separator) {
        CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(separator).get();
        return rows.stream().map(row -> format.format(row.toArray()) + "\r\n").collect(Collectors.joining());
    }

    /** With a sheet of unrelated matter before it. */
    static byte[] workbook(Workbook empty, List<List<String>> rows, boolean numbers) {
        try (empty) {
            var cover = empty.createSheet("工作量").createRow(0);
            cover.createCell(0).setCellValue("工作内容");
            cover.createCell(1).setCellValue("完成日期");
            var sheet = empty.createSheet("表");
            for (int r = 0; r < rows.size(); r++) {
                var row = sheet.createRow(r);
                for (int c = 0; c < rows.get(r).size(); c++) {
                    String cell = rows.get(r).get(c);
                    if (numbers && cell.matches("-?\\d+(\\.\\d+)?(E-\\d+)?")) {
                        row.createCell(c).setCellValue(Double.parseDouble(cell));
                    } else {
                        row.createCell(c).setCellValue(cell);
                    }
                }
            }
            return bytes(empty);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] bytes(Workbook book) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        book.write(bytes);
        return bytes.toByteArray();
    }

    /** Changes each cell below the headings, given its heading. */
    static UnaryOperator<List<List<String>>> cells(BiFunction<String, String, String> change) {
        return rows -> {
            for (List<String> row : rows.subList(1, rows.size())) {
                for (int c = 0; c < row.size(); c++) {
                    row.set(c, change.apply(rows.get(0).get(c), row.get(c)));
                }
            }
            return rows;
        };
    }
}
