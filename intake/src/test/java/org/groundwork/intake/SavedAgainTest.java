package org.groundwork.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.groundwork.geotech.basis.DesignInput;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The example, saved again in each way that institutes do, gives the same input to the design. */
class SavedAgainTest {
    private static final Pattern UNIT = Pattern.compile("(.*)\\(([^0-9][^()]*|1/MPa|10⁻³.*)\\)");

    private static Site build(Function<List<List<String>>, byte[]> save) throws IOException {
        ProjectFolder example = ProjectFolder.read(Fixtures.EXAMPLE);
        return Intake.build(
                example.files().stream()
                        .map(file -> new SourceFile(file.name(), save.apply(Resaved.rows(file))))
                        .toList(),
                example.settings());
    }

    private static Function<List<List<String>>, byte[]> csv(UnaryOperator<List<List<String>>> change) {
        return rows -> Resaved.text(change.apply(rows), ',').getBytes(StandardCharsets.UTF_8);
    }

    private static Function<List<List<String>>, byte[]> column(String heading, UnaryOperator<String> change) {
        return csv(Resaved.cells((head, cell) -> head.contains(heading) ? change.apply(cell) : cell));
    }

    @TestFactory
    Stream<DynamicTest> givesTheSameInput() throws IOException {
        DesignInput expected = ProjectFolder.read(Fixtures.EXAMPLE).build().input();
        assertThat(expected).isNotNull();
        Map<String, Function<List<List<String>>, byte[]>> ways = new LinkedHashMap<>();
        for (String charset : List.of("UTF-8", "GB18030", "UTF-16", "UTF-16LE")) {
            ways.put(charset + " with tabs", rows -> Resaved.text(rows, '\t').getBytes(Charset.forName(charset)));
        }
        ways.put(
                "decimal commas",
                rows -> Resaved.text(
                                Resaved.cells((head, cell) -> cell.replace('.', ','))
                                        .apply(rows),
                                ';')
                        .getBytes(StandardCharsets.UTF_8));
        ways.put("XLSX", rows -> Resaved.workbook(new XSSFWorkbook(), rows, true));
        ways.put("XLSX, numbers as text", rows -> Resaved.workbook(new XSSFWorkbook(), signed(rows), false));
        ways.put(
                "XLS, headings down the rows", rows -> Resaved.workbook(new HSSFWorkbook(), signed(spelt(rows)), true));
        ways.put("titles and signatures", csv(SavedAgainTest::signed));
        ways.put("headings down the rows", csv(SavedAgainTest::spelt));
        ways.put("synonyms", csv(rows -> {
            rows.get(0)
                    .replaceAll(head -> head.replace("孔号", "勘探点编号")
                            .replace("含水率", "天然含水量ω")
                            .replace("黏", "粘")
                            .replace("高程", "标高")
                            .replace("层底深度", "层底埋深")
                            .replace("取样", "取土")
                            .replace("岩土名称", "土层名称"));
            return rows;
        }));
        ways.put(
                "full-width numbers",
                csv(Resaved.cells((head, cell) -> head.matches(".*(\\(|桩号).*") ? fullWidth(cell) : cell)));
        ways.put(
                "dashes for empty",
                csv(Resaved.cells((head, cell) -> !cell.isEmpty() ? cell : head.length() % 2 == 0 ? "/" : "—")));
        ways.put("ranges with a hyphen", column("取样深度", cell -> cell.replace('～', '-')));
        ways.put("the hole on its first row", csv(SavedAgainTest::holeOnce));
        ways.put("the hole in the sample's id", csv(rows -> {
            if (rows.get(0).contains("土样编号")) {
                rows.forEach(row -> row.remove(0));
            }
            return rows;
        }));
        ways.put(
                "the hole in lower case",
                csv(rows -> rows.get(0).contains("里程桩号")
                        ? rows
                        : Resaved.cells((head, cell) -> cell.replace("ZK", "zk"))
                                .apply(rows)));
        ways.put("plain layer codes", column("层号", SavedAgainTest::plainCode));
        ways.put("layer codes as dates", column("层号", cell -> plainCode(cell).replaceAll("(\\d)-(\\d)", "$1月$2日")));
        ways.put(
                "chainage in lower case, spaced",
                column("桩号", cell -> cell.replace("K", "k").replace("+", " + ") + ".000"));
        ways.put("chainage in metres", column("桩号", cell -> cell.replaceAll("[K+]", "")));
        ways.put("strata as a matrix", csv(rows -> rows.get(0).contains("层号") ? matrix(rows) : rows));
        return ways.entrySet().stream()
                .map(way -> DynamicTest.dynamicTest(way.getKey(), () -> {
                    Site site = build(way.getValue());
                    assertThat(Fixtures.errors(site.problems())).isEmpty();
                    assertThat(site.input()).isEqualTo(expected);
                }));
    }

    @Test
    void aCodePageThatLosesTheChineseIsRefusedForThat() throws IOException {
        Site site = build(rows -> Resaved.text(rows, ',').getBytes(Charset.forName("windows-1252")));
        assertThat(Fixtures.errors(site.problems())).isNotEmpty().allMatch(error -> error.contains("question marks"));
    }

    @Test
    void plainGbkLosesOnlyThePowersInUnitsAndSaysSo() throws IOException {
        Site site = build(rows -> Resaved.text(rows, ',').getBytes(Charset.forName("GBK")));
        assertThat(Fixtures.errors(site.problems()))
                .isNotEmpty()
                .allMatch(error -> error.contains("lab.csv") && error.contains("unit"));
    }

    private static List<List<String>> signed(List<List<String>> rows) {
        rows.addAll(0, List.of(List.of("某高速公路工程地质勘察成果表"), List.of("工程名称：示例", "", "第1页 共1页"), List.of("")));
        rows.add(List.of("编制：", "", "复核："));
        return rows;
    }

    /** The first character, the rest of the name, and the unit, each in a row. */
    private static List<List<String>> spelt(List<List<String>> rows) {
        List<List<String>> top = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (String heading : rows.remove(0)) {
            Matcher unit = UNIT.matcher(heading);
            String name = unit.matches() ? unit.group(1) : heading;
            top.get(0).add(name.substring(0, 1));
            top.get(1).add(name.substring(1));
            top.get(2).add(unit.matches() ? unit.group(2) : "");
        }
        rows.addAll(0, top);
        return rows;
    }

    private static List<List<String>> holeOnce(List<List<String>> rows) {
        for (int r = rows.size() - 1; r > 1 && rows.get(0).get(0).equals("孔号"); r--) {
            if (rows.get(r).get(0).equals(rows.get(r - 1).get(0))) {
                rows.get(r).set(0, "");
            }
        }
        return rows;
    }

    private static List<List<String>> matrix(List<List<String>> rows) {
        List<List<String>> body = rows.subList(1, rows.size());
        List<String> heads = Stream.concat(
                        Stream.of("层号", "岩土名称"),
                        body.stream().map(row -> row.get(0)).distinct())
                .toList();
        Map<String, List<String>> layers = new TreeMap<>();
        for (List<String> row : body) {
            List<String> cells =
                    layers.computeIfAbsent(row.get(1), code -> new ArrayList<>(Collections.nCopies(heads.size(), "")));
            cells.set(0, row.get(1));
            cells.set(1, row.get(2));
            cells.set(heads.indexOf(row.get(0)), row.get(3));
        }
        return Stream.concat(Stream.of(List.of("各孔层底深度(m)"), heads), layers.values().stream())
                .toList();
    }

    private static String plainCode(String code) {
        return (code.charAt(0) - '①' + 1) + (code.length() > 1 ? "-" + code.substring(code.length() - 1) : "");
    }

    private static String fullWidth(String text) {
        return text.chars()
                .mapToObj(c -> Character.toString(c > ' ' && c <= '~' ? c + 0xFEE0 : c))
                .collect(Collectors.joining());
    }
}
