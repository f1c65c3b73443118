package org.groundwork.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** A seeded survey of holes 50 m apart, each with five strata and twenty samples of nineteen results. */
record MadeUpSurvey(int holes) {
    static final int SAMPLES = 20;

    private static final List<String> SOILS = List.of("粉质黏土", "淤泥", "淤泥质黏土", "黏土", "粉质黏土");

    /** Writes holes, strata, lab and route, as {@code csv} or {@code xlsx}. */
    void writeTo(Path folder, String format) throws IOException {
        Random random = new Random(904);
        Map<String, Stream<String>> tables = Map.of(
                "holes",
                        rows(
                                "孔号,桩号,孔口高程(m),稳定水位埋深(m)",
                                holes,
                                i -> line("ZK%d,%s,%.2f,1.2", i, chainage(50 * i), 3 + i % 7 / 10.0)),
                "strata",
                        rows(
                                "孔号,层号,岩土名称,层底深度(m)",
                                5 * holes,
                                i -> line(
                                        "ZK%d,%d,%s,%.1f",
                                        i / 5, i % 5 + 1, SOILS.get(i % 5), 12.0 * (i % 5 + 1) + i % 3 / 10.0)),
                "lab",
                        rows(
                                "孔号,土样编号,取样深度(m),含水率(%),重度(kN/m³),土粒比重,孔隙比,液限(%),塑限(%),压缩模量Es(MPa),e50,e100,e200,e400,"
                                        + "Cv(10⁻³cm²/s),Ch(10⁻³cm²/s),kv(cm/s),kh(cm/s),快剪黏聚力(kPa),快剪内摩擦角(°),固快黏聚力(kPa),固快内摩擦角(°)",
                                SAMPLES * holes, i -> sample(i / SAMPLES, i % SAMPLES, random)),
                "route", rows("桩号,地面高程(m),设计高程(m),路基宽度(m),边坡坡率", holes, i -> chainage(50 * i) + ",3,6,26,1.5"));
        for (Map.Entry<String, Stream<String>> table : tables.entrySet()) {
            Path file = folder.resolve(table.getKey() + "." + format);
            if (format.equals("csv")) {
                Files.write(file, table.getValue().toList());
            } else {
                workbook(file, table.getValue().toList());
            }
        }
    }

    private static Stream<String> rows(String headings, int count, IntFunction<String> row) {
        return Stream.concat(Stream.of(headings), IntStream.range(0, count).mapToObj(row));
    }

    private static String sample(int hole, int number, Random random) {
        double water = (number < 12 ? 45 : 25) + 10 * random.nextDouble();
        double ratio = 2.73 * water / 100;
        double top = 1 + 2.9 * number;
        DoubleUnaryOperator about = mean -> mean * (0.8 + 0.4 * random.nextDouble());
        return line(
                "ZK%d,ZK%d-%d,%.2f～%.2f,%.1f,%.1f,2.73,%.3f,%.1f,%.1f,%.2f,%.3f,%.3f,%.3f,%.3f,%.2f,%.2f,%.1E,%.1E,%.1f,%.1f,%.1f,%.1f",
                hole,
                hole,
                number + 1,
                top,
                top + 0.3,
                water,
                9.81 * (2.73 + ratio) / (1 + ratio),
                ratio,
                about.applyAsDouble(42),
                about.applyAsDouble(22),
                about.applyAsDouble(3),
                0.93 * ratio,
                0.88 * ratio,
                0.81 * ratio,
                0.73 * ratio,
                about.applyAsDouble(1.2),
                about.applyAsDouble(1.8),
                about.applyAsDouble(2e-7),
                about.applyAsDouble(3e-7),
                about.applyAsDouble(10),
                about.applyAsDouble(5),
                about.applyAsDouble(14),
                about.applyAsDouble(12));
    }

    private static String chainage(int metres) {
        return line("K%d+%03d", metres / 1000, metres % 1000);
    }

    private static String line(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** Numbers as numbers and text as shared strings, as Excel saves them. */
    private static void workbook(Path file, List<String> lines) throws IOException {
        Pattern number = Pattern.compile("[\\d.]+(E-\\d+)?");
        try (SXSSFWorkbook book = new SXSSFWorkbook(null, 100, false, true);
                OutputStream out = Files.newOutputStream(file)) {
            SXSSFSheet sheet = book.createSheet();
            for (int r = 0; r < lines.size(); r++) {
                SXSSFRow row = sheet.createRow(r);
                String[] cells = lines.get(r).split(",", -1);
                for (int c = 0; c < cells.length; c++) {
                    if (number.matcher(cells[c]).matches()) {
                        row.createCell(c).setCellValue(Double.parseDouble(cells[c]));
                    } else {
                        row.createCell(c).setCellValue(cells[c]);
                    }
                }
            }
            book.write(out);
        }
    }
}
