package org.groundwork.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.groundwork.intake.Fixtures.errors;
import static org.groundwork.intake.Fixtures.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.groundwork.geotech.ground.SoilParameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are not one plain row of headings over one record to a row. */
class LayoutsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "层号,岩土名称,ZK1,ZK2\n孔口高程,,3.1,3.2\n①,填土,2,/\n②1,淤泥,9.5,8\n编制：,,复核：",
                "各层厚度(cm)\n层号\\孔号,ZK1,ZK2\n1填土,200,\n2-1淤泥,750,800",
                ",,层底深度,\n层号,岩土名称,,\n,,ZK1,ZK2\n1,填土,2,\n2-1,淤泥,9.5,8",
                "孔号,①填土,②1淤泥\nZK1,2,9.5\nZK2,,8",
                "孔号,层号及名称,深度\nZK1,填土①,0~2\n,淤泥②1,2~9.5\nZK2,淤泥②1,0-8",
                "孔号：ZK1\n层号,岩土名称,层底深度\n1,填土,2\n2-1,淤泥,9.5\n孔号,ZK2\n层号,岩土名称,层底深度\n2-1,淤泥,8"
            })
    void readsTheSameStrata(String text) {
        Survey survey = read(text);
        assertThat(errors(survey.problems())).isEmpty();
        assertThat(survey.strata())
                .extracting(
                        Survey.Stratum::hole, Survey.Stratum::layer, Survey.Stratum::name, Survey.Stratum::bottomDepth)
                .containsExactlyInAnyOrder(
                        tuple("ZK1", "1", "填土", 2.0), tuple("ZK1", "2-1", "淤泥", 9.5), tuple("ZK2", "2-1", "淤泥", 8.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            层号,ZK1,ZK2;1,2,3;2,5,9.7.4|row 3, column C (ZK2): "9.7.4" is not a number
            层号,ZK1,ZK2;1,2,3;2,1.5,9|is not below
            层底标高;层号,ZK1,ZK2;1,2,3|title says otherwise
            层号,ZK1,zk1;1,2,3|heads two columns
            孔号,层号,深度;ZK1,1,2|a top or a bottom
            孔号,取样深度,含水率,重度;,m,m,kN/m3;ZK1,2,40,17|the unit "m" does not fit the water content
            孔号,取样深度(m),含水率(%),孔隙比;,cm,%,1;ZK1,2,40,1.1|column B (取样深度(m) cm): the unit "m cm"
            孔号,取样深度,压缩模量(kg/cm2);ZK1,2,40|the unit "kg/cm2" does not fit
            <html><table>|a web page
            "**PROJ";"*PROJ_ID"|AGS3
            0.52;0.61;0.75;0.70|one number to a line
            """)
    void namesTheCause(String lines, String cause) {
        assertThat(errors(read(lines.replace(';', '\n')).problems()))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @Test
    void readsLizhengText() {
        Survey survey =
                Intake.read(List.of(new SourceFile("a.txt", Fixtures.LIZHENG.getBytes(Charset.forName("GBK")))));
        assertThat(errors(survey.problems())).isEmpty();
        assertThat(survey.holes())
                .extracting(Survey.Borehole::id, Survey.Borehole::level)
                .containsExactly(tuple("J1", 3.5));
        assertThat(survey.strata()).extracting(Survey.Stratum::layer).containsExactly("1", "2-1");
        Survey.Sample sample = survey.samples().get(0);
        assertThat(sample.bottomDepth()).isEqualTo(4.2);
        // 2.72 × 1.5 / 1.7 − 1
        assertThat(sample.values())
                .containsEntry(SoilParameter.VOID_RATIO, 1.4)
                .doesNotContainKey(SoilParameter.LIQUID_LIMIT);
        assertThat(survey.fieldTests()).extracting(Survey.FieldTest::value).containsExactly(3.0);
        assertThat(survey.waterLevels())
                .extracting(Survey.WaterLevel::depth, Survey.WaterLevel::settled)
                .containsExactly(tuple(1.5, false), tuple(0.8, true));
        assertThat(survey.problems())
                .extracting(problem -> problem.message().en())
                .anyMatch(message -> message.contains("#DT#"))
                .anyMatch(message -> message.contains("no part"))
                .anyMatch(message -> message.contains("锥头阻力"));
        assertThat(Intake.read(
                                Fixtures.files(Fixtures.LIZHENG),
                                List.of(new ColumnMapping(null, "锥头阻力(单位未注明)", "CONE_RESISTANCE", "kPa")))
                        .fieldTests())
                .extracting(Survey.FieldTest::value)
                .containsExactly(3.0, 0.45);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#ZK#A;#TC#黏土,9.7.4,,1|row 2, column B (层底深度): \"9.7.4\"",
                "#TC#黏土,2,,1|no #ZK# record above",
                "#ZK#A;#QY#1,2,4.5,0.2|in that order",
                "#ZK#A;黏土,2|no 理正 record",
                "#ZK#A 鉴别孔 1 2|tabs"
            })
    void refusesBadLizhengText(String lines, String cause) {
        assertThat(errors(read(lines.replace(';', '\n').replace(',', '\t')).problems()))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            58|2026|2-1
            m"月"d"日"|2007|2-1
            yyyy/m/d|2026|2-1
            yyyy/m/d|2002|
            d-mmm|2026|
            General|2007|
            """)
    void undoesADateOnlyWhereThatIsSure(String format, int year, String code) throws IOException {
        for (Workbook book : List.of(new XSSFWorkbook(), new HSSFWorkbook())) {
            try (book) {
                var sheet = book.createSheet();
                var heads = sheet.createRow(0);
                List.of("孔号", "层底深度", "层号")
                        .forEach(head -> heads.createCell(heads.getPhysicalNumberOfCells())
                                .setCellValue(head));
                var row = sheet.createRow(1);
                row.createCell(0).setCellValue("ZK1");
                row.createCell(1).setCellFormula("1+2");
                book.getCreationHelper().createFormulaEvaluator().evaluateAll();
                var style = book.createCellStyle();
                style.setDataFormat(
                        format.equals("58") ? 58 : book.createDataFormat().getFormat(format));
                row.createCell(2).setCellValue(LocalDate.of(year, 2, 1));
                row.getCell(2).setCellStyle(style);
                Survey survey = Intake.read(List.of(new SourceFile("a", Resaved.bytes(book))));
                assertThat(survey.problems())
                        .singleElement()
                        .matches(problem -> problem.message().en().contains("date"));
                assertThat(survey.strata())
                        .extracting(stratum -> stratum.layer() + " " + stratum.bottomDepth())
                        .isEqualTo(code == null ? List.of() : List.of(code + " 3.0"));
            }
        }
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 513; i++) {
                zip.write(megabyte);
            }
        }
        assertThat(errors(Intake.read(List.of(
                                new SourceFile("a", bytes.toByteArray()),
                                new SourceFile("b", new byte[(64 << 20) + 1])))
                        .problems()))
                .satisfiesExactly(
                        error -> assertThat(error).contains("512 MB"),
                        error -> assertThat(error).contains("64 MB"));
        assertThat(errors(read("a,".repeat(1001)).problems()))
                .singleElement()
                .asString()
                .contains("1000 columns");
    }
}
