package org.groundwork.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.groundwork.intake.Fixtures.errors;
import static org.groundwork.intake.Fixtures.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.groundwork.geotech.ground.CompressionCurve;
import org.groundwork.geotech.ground.SoilParameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            天然含水量ω（％）|４８．６|WATER_CONTENT|48.6
            Water content (%)|48.6%|WATER_CONTENT|48.6
            湿密度 g/cm3|1.70|UNIT_WEIGHT|16.677
            压缩模量Es(kPa)|2300|COMPRESSION_MODULUS|2.3
            固结系数Cv(×10⁻³cm²/s)|1.25|VERTICAL_CONSOLIDATION|0.00125
            Ch (m2/yr)|3.15576|HORIZONTAL_CONSOLIDATION|0.001
            渗透系数 垂直 (m/s)|2.1×10⁻⁹|VERTICAL_PERMEABILITY|2.1e-7
            固快 粘聚力 c (MPa)|0.012|CONSOLIDATED_QUICK_COHESION|12
            三轴UU Ф(度)|1.5|UU_FRICTION|1.5
            qc (kPa)|450|CONE_RESISTANCE|0.45
            """)
    void convertsTheUnitInTheHeading(String heading, String cell, SoilParameter parameter, double expected) {
        Survey survey = read("土样编号,取样深度," + heading + "\nZK1-1,2.0," + cell);
        assertThat(survey.problems()).isEmpty();
        assertThat(survey.samples().get(0).values()).containsOnlyKeys(parameter);
        assertThat(survey.samples().get(0).values().get(parameter)).isCloseTo(expected, within(expected * 1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            固结系数|1.25|unit of the vertical consolidation coefficient is not stated
            锥尖阻力|0.5|unit of the cone resistance is not stated
            重度(kPa)|17|does not fit
            黏聚力(kPa)|10|kind of shear test is not stated
            含水率|0.486|look like fractions
            重度|1.7|must lie between 8 and 30
            孔隙比|"1,341"|not clearly a number
            """)
    void refusesToGuess(String heading, String cell, String cause) {
        Survey survey = read("土样编号,取样深度," + heading + "\nZK1-1,2," + cell);
        assertThat(errors(survey.problems())).singleElement().asString().contains("column C", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"干重度(kN/m3)", "重塑土十字板强度(kPa)", "曲率系数Cc", "不均匀系数Cu", "e1"})
    void saysThatALookAlikeColumnIsNotRead(String heading) {
        Survey survey = read("土样编号,取样深度," + heading + "\nZK1-1,2,12");
        assertThat(survey.samples().get(0).values()).isEmpty();
        assertThat(survey.problems())
                .singleElement()
                .matches(p -> p.message().en().contains(heading));
    }

    @Test
    void refusesABadFileWholeWithEveryProblem() {
        Survey survey = read(Fixtures.HOLES, "孔号,层号,层底深度\nZK1,1,2\nZK1,2,9.7.4\n\nZK1,,12\nZK1,4,1.5\nZK1,5,20,5\n");
        assertThat(survey.strata()).isEmpty();
        assertThat(survey.holes()).hasSize(1);
        assertThat(survey.problems())
                .extracting(Problem::file, Problem::row, Problem::column)
                .containsExactlyInAnyOrder(
                        tuple("2.csv", 3, "C (层底深度)"),
                        tuple("2.csv", 5, "B (层号)"),
                        tuple("2.csv", 6, null),
                        tuple("2.csv", 7, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "GB18030", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM"})
    void readsEachEncoding(String charset) {
        byte[] bytes = Fixtures.STRATA.replace("\n", "\r\n").getBytes(Charset.forName(charset));
        assertThat(Intake.read(List.of(new SourceFile("a", bytes))).strata())
                .extracting(Survey.Stratum::hole, Survey.Stratum::layer, Survey.Stratum::name)
                .containsExactly(tuple("ZK1", "1", "粉质黏土"), tuple("ZK1", "2-1", "淤泥"), tuple("ZK1", "3", "中砂"));
    }

    @Test
    void readsAWesternExportWithDecimalCommas() {
        byte[] bytes = "Sample;Depth (m);Unit weight (kN/m³);Void ratio\nB1-1;2,5;16,8;1,341\n"
                .getBytes(Charset.forName("windows-1252"));
        assertThat(Intake.read(List.of(new SourceFile("a", bytes)))
                        .samples()
                        .get(0)
                        .values())
                .isEqualTo(Map.of(SoilParameter.UNIT_WEIGHT, 16.8, SoilParameter.VOID_RATIO, 1.341));
    }

    @Test
    void aUnitGivenTwiceIsNotMillimetres() {
        assertThat(read("孔号,层号,层底深度(m)\n,,m\nZK1,1,2.5\n").strata().get(0).bottomDepth())
                .isEqualTo(2.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"②1", "②₁", "②-1", "2-1", "（2）1", "２－１", "2月1日"})
    void knowsALayerCodeHoweverItIsWritten(String code) {
        assertThat(read("孔号,层号,层底深度\nZK1," + code + ",2").strata().get(0).layer())
                .isEqualTo("2-1");
    }

    @Test
    void joinsFilesByHoleAndSampleAndKeepsKindsOfShearApart() {
        Survey survey = read(
                Fixtures.HOLES,
                "土样编号,取样深度,孔隙比,e(100kPa),e(0.2MPa)\nzk1-1,4.0～4.3,1.5,1.3,1.2",
                "孔号,土样编号,取样深度,试验方法,c,φ\nZK1,ZK1-1,4.0,q,8,3\nZK1,ZK1-1,4.0,固快,11,12");
        assertThat(survey.problems()).isEmpty();
        assertThat(survey.samples()).singleElement().satisfies(sample -> {
            assertThat(sample.hole()).isEqualTo("ZK1");
            assertThat(sample.values())
                    .containsEntry(SoilParameter.QUICK_COHESION, 8.0)
                    .containsEntry(SoilParameter.CONSOLIDATED_QUICK_FRICTION, 12.0);
            assertThat(sample.curve().readings())
                    .extracting(CompressionCurve.Reading::pressure, CompressionCurve.Reading::voidRatio)
                    .containsExactly(tuple(0.0, 1.5), tuple(100.0, 1.3), tuple(200.0, 1.2));
        });
    }

    @Test
    void findsContradictionsAndGaps() {
        assertThat(errors(read(Fixtures.HOLES, "孔号,孔口高程\nZK1,4.5").problems()))
                .singleElement()
                .asString()
                .contains("2.csv, row 2", "already in 1.csv, row 2", "ground level");
        assertThat(errors(read("孔号,层号,层顶深度,层底深度\nZK1,1,0,2\nZK1,2,3,9").problems()))
                .singleElement()
                .asString()
                .contains("row 3", "no stratum between 2 and 3 m");
        assertThat(read("土样编号,取样深度,含水率,重度,孔隙比\nZK1-1,2,48.6,17,3.41").problems())
                .singleElement()
                .matches(p -> p.message().en().contains("does not fit"));
    }

    @Test
    void readsAWorkbookWithMergedHeadingsAndFormats() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.createSheet("封面").createRow(0).createCell(0).setCellValue("勘察报告");
            XSSFSheet sheet = book.createSheet("试验");
            String[][] cells = {
                {"土工试验成果表"},
                {"土样编号", "取样深度", "含水率", "固快"},
                {"", "m", "", "c", "φ"},
                {"ZK2-1", "3", "", "9", "11"},
                {"编制：", "", "复核："}
            };
            for (int r = 0; r < cells.length; r++) {
                XSSFRow row = sheet.createRow(r);
                for (int c = 0; c < cells[r].length; c++) {
                    row.createCell(c).setCellValue(cells[r][c]);
                }
            }
            Stream.of("A1:E1", "A2:A3", "D2:E2")
                    .forEach(range -> sheet.addMergedRegion(CellRangeAddress.valueOf(range)));
            CellStyle percent = book.createCellStyle();
            percent.setDataFormat(book.createDataFormat().getFormat("0.0%"));
            sheet.getRow(3).getCell(2).setCellValue(0.486);
            sheet.getRow(3).getCell(2).setCellStyle(percent);
            book.write(bytes);
        }
        Survey survey = Intake.read(List.of(new SourceFile("a.xlsx", bytes.toByteArray())));
        assertThat(survey.problems()).extracting(Problem::sheet).containsExactly("封面");
        assertThat(survey.samples())
                .singleElement()
                .extracting(Survey.Sample::values)
                .isEqualTo(Map.of(
                        SoilParameter.WATER_CONTENT, 48.6,
                        SoilParameter.CONSOLIDATED_QUICK_COHESION, 9.0,
                        SoilParameter.CONSOLIDATED_QUICK_FRICTION, 11.0));
        byte[] cut = Arrays.copyOf(bytes.toByteArray(), 900);
        assertThat(errors(Intake.read(List.of(new SourceFile("a.xlsx", cut))).problems()))
                .singleElement()
                .asString()
                .contains("a.xlsx", "damaged");
    }
}
