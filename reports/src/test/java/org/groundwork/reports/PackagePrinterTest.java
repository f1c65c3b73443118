package org.groundwork.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class PackagePrinterTest {
    private static final MadeUpDesign DESIGN = new MadeUpDesign(12, "虚构高速公路", false);
    private static final ReadBack SIGNED = ReadBack.of(DESIGN.signed());

    @Test
    void theDrawingListTheBookmarksAndTheTitleBlocksMatchThePages() throws IOException {
        List<String> pages = SIGNED.pages("package.pdf");
        List<Manifest.Sheet> sheets = SIGNED.printed().manifest().sheets();
        assertThat(sheets.stream().mapToInt(Manifest.Sheet::pages).sum()).isEqualTo(pages.size());
        assertThat(sheets).filteredOn(sheet -> sheet.pages() > 1).hasSizeGreaterThan(1);
        try (PDDocument pdf = SIGNED.pdf("package.pdf")) {
            PDOutlineItem bookmark =
                    pdf.getDocumentCatalog().getDocumentOutline().getFirstChild();
            int first = 0;
            for (Manifest.Sheet sheet : sheets) {
                assertThat(pages.get(1)).contains(sheet.title() + sheet.number() + sheet.pages());
                assertThat(bookmark.getTitle()).endsWith(sheet.title());
                assertThat(pdf.getPages().indexOf(bookmark.findDestinationPage(pdf)))
                        .isEqualTo(first);
                for (int page = 1; first > 0 && page <= sheet.pages(); page++) {
                    assertThat(pages.get(first + page - 1))
                            .contains(sheet.title(), "图号" + sheet.number(), "第" + page + "页共" + sheet.pages() + "页");
                }
                first += sheet.pages();
                bookmark = bookmark.getNextSibling();
            }
        }
    }

    @Test
    void everyPageIsA3AndEveryFontEmbedded() throws IOException {
        for (String path : List.of("package.pdf", "calculations.pdf")) {
            try (PDDocument pdf = SIGNED.pdf(path)) {
                for (PDPage page : pdf.getPages()) {
                    assertThat(page.getMediaBox().getWidth() * 25.4 / 72).isCloseTo(420, within(0.2));
                    assertThat(page.getMediaBox().getHeight() * 25.4 / 72).isCloseTo(297, within(0.2));
                    assertThat(page.getResources().getFontNames()).isNotEmpty();
                    for (COSName font : page.getResources().getFontNames()) {
                        assertThat(page.getResources().getFont(font).isEmbedded())
                                .isTrue();
                    }
                }
            }
        }
    }

    @Test
    void theManifestHashesEveryOtherFileOfTheFolderAndOfTheZip(@TempDir Path folder) throws Exception {
        SIGNED.printed().writeTo(folder);
        List<String> listed = new ArrayList<>(List.of("manifest.json"));
        for (JsonNode file :
                JsonMapper.shared().readTree(folder.resolve("manifest.json")).get("files")) {
            listed.add(file.get("path").asString());
            byte[] bytes = Files.readAllBytes(folder.resolve(file.get("path").asString()));
            assertThat(file.get("sha256").asString())
                    .isEqualTo(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
        }
        List<String> zipped = new ArrayList<>();
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(SIGNED.printed().zip()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                zipped.add(entry.getName());
                assertThat(folder.resolve(entry.getName())).hasBinaryContent(zip.readAllBytes());
            }
        }
        assertThat(zipped)
                .containsExactlyInAnyOrderElementsOf(listed)
                .startsWith(
                        "package.pdf",
                        "calculations.pdf",
                        "tables.xlsx",
                        "drawings/S3-2-7-01.dxf",
                        "drawings/S3-2-7-01.svg")
                .endsWith("manifest.json");
    }

    @Test
    void writingOverAnEarlierPackageRemovesItsSurplusDrawingsButNobodysWork(@TempDir Path folder) throws IOException {
        Binding profile =
                new Binding(HouseStyle.USUAL, List.of(new Binding.Part("", List.of(SheetKind.PROFILE))), null);
        PackagePrinter.print(new MadeUpDesign(15, "虚构", false).signed(), profile)
                .writeTo(folder);
        Files.writeString(folder.resolve("drawings/S3-2-2-03.dxf"), "edited in CAD");
        PackagePrinter.print(new MadeUpDesign(1, "虚构", false).signed(), profile).writeTo(folder);
        assertThat(folder.resolve("drawings").toFile().list())
                .containsExactlyInAnyOrder("S3-2-2-01.dxf", "S3-2-2-01.svg", "S3-2-2-03.dxf");
    }

    @Test
    void theSameSourceGivesTheSameBytesOnTwoThreadsAtOnce() {
        CompletableFuture<byte[]> other = CompletableFuture.supplyAsync(
                () -> ReadBack.of(DESIGN.signed()).printed().zip());
        DocumentPackage again = ReadBack.of(DESIGN.signed()).printed();
        assertThat(again.manifest().files())
                .isEqualTo(SIGNED.printed().manifest().files());
        assertThat(other.join()).isEqualTo(again.zip());
    }

    /** The odd numbers to 11 add up to 36, and the even ones to 12 add up to 42. */
    @Test
    void quantitiesMatchAnIndependentSum() throws IOException {
        double pileCost = 36_000 * 50 + 6 * 300 * 130;
        double drainCost = 84_000 * 4.5 + 6 * 300 * 130;
        try (XSSFWorkbook book = SIGNED.workbook()) {
            Sheet table = book.getSheet("软土地基处理工程数量表");
            assertThat(numbers(table, "小计", "水泥搅拌桩 Φ500 (m)")).containsExactly(36_000.0, 0.0);
            assertThat(numbers(table, "小计", "塑料排水板 根数")).containsExactly(0.0, 42 * 130.0);
            assertThat(numbers(table, "小计", "造价 (万元)")).containsExactly(pileCost / 1e4, drainCost / 1e4);
            assertThat(numbers(table, "合计", "砂砾垫层 (m³)")).containsExactly(3600.0);
            assertThat(numbers(table, "合计", "处理面积 (m²)")).containsExactly(1200 * 36.0);
            Sheet summary = book.getSheet("软土地基处理工程数量汇总表");
            assertThat(numbers(summary, "塑料排水板", "数量")).containsExactly(84_000.0);
            assertThat(numbers(summary, "合计", "合价 (元)")).containsExactly(pileCost + drainCost);
        }
        assertThat(SIGNED.sheet("软土地基处理工程数量汇总表").get(0)).contains("468000本项目单价", "378000*占位单价");
    }

    private static List<Double> numbers(Sheet sheet, String label, String heading) {
        List<String> headings = new ArrayList<>();
        sheet.getRow(2).forEach(cell -> headings.add(cell.getStringCellValue()));
        List<Double> found = new ArrayList<>();
        for (Row row : sheet) {
            if (row.getCell(1) != null && row.getCell(1).toString().equals(label)) {
                found.add(row.getCell(headings.indexOf(heading)).getNumericCellValue());
            }
        }
        return found;
    }

    @Test
    void everyRowOfTheWorkbookReadsTheSameInThePdf() throws IOException {
        DataFormatter excel = new DataFormatter(Locale.ROOT);
        int compared = 0;
        try (XSSFWorkbook book = SIGNED.workbook()) {
            for (Sheet sheet : book) {
                String printed = String.join("", SIGNED.sheet(sheet.getSheetName()));
                // The comparison prints a section's three cells once, above its rows.
                int first = sheet.getSheetName().contains("比选") ? 3 : 0;
                for (int i = 3; sheet.getRow(i) != null; i++) {
                    StringBuilder row = new StringBuilder();
                    for (int column = first; column < sheet.getRow(i).getLastCellNum(); column++) {
                        row.append(excel.formatCellValue(sheet.getRow(i).getCell(column)));
                    }
                    assertThat(printed).contains(ReadBack.tight(row.toString()));
                    compared++;
                }
            }
        }
        // The list, comparison, design, quantities, summary, joints, filling, and the two of monitoring.
        assertThat(compared).isEqualTo(17 + 12 * 3 + 12 + (12 + 3) + (3 + 1) + 11 + 12 + 12 + 3);
    }

    @Test
    void theComparisonMarksTheChoiceAndGivesTheReasonAgainstEachOther() throws IOException {
        assertThat(SIGNED.sheet("软土地基处理方案比选表").get(0))
                .contains("★采用虚构桩间距1.3m，长12m8.906411821.32工后沉降181.6mm≤300mm（4.4.1）")
                .contains("不可行虚构不处理0.00———验算stability0.91<1.2（4.4.2）")
                .contains("排除虚构禁用法————排除：虚构的依据（9.1.2）");
    }

    @Test
    void everyPageCarriesTheRealSignatures() throws IOException {
        for (String path : List.of("package.pdf", "calculations.pdf")) {
            assertThat(SIGNED.pages(path))
                    .allSatisfy(page -> assertThat(page)
                            .contains("设计设计人甲2025.03.06", "复核复核人甲2025.03.07", "审核审核人甲2025.03.08", "审定审定人甲2025.03.09")
                            .doesNotContain("未签署"));
        }
        assertThat(SIGNED.firstDrawing()).contains("审定人甲", "2025.03.09");
    }

    @Test
    void onlyADraftMayLackASignatureAndItSaysSoOnEveryPage() throws IOException {
        MadeUpDesign design = new MadeUpDesign(1, "虚构", false);
        List<Signature> one = List.of(new Signature(Signature.Step.DESIGN, "设计人甲", MadeUpDesign.DAY));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> design.source(one, false))
                .withMessageContaining("CHECK");
        ReadBack draft = ReadBack.of(design.source(one, true));
        for (String path : List.of("package.pdf", "calculations.pdf")) {
            assertThat(draft.pages(path))
                    .allSatisfy(page -> assertThat(page).contains("草稿未签署", "设计设计人甲", "复核未签署", "审定未签署"));
        }
        assertThat(draft.firstDrawing()).contains("草稿　未签署");
    }

    @Test
    void theBookShowsOriginsWorkingAndReasonsWithNoRowLostAtABreak() throws IOException {
        String book = SIGNED.text("calculations.pdf");
        assertThat(book)
                .contains("重度γkN/m³16.83平均值9116.117.416.830.03", "压缩模量EsMPa2.15▲录入", "cm/s2.422×10−7", "填筑期8月本项目设定")
                .contains("S=msSc=1.2×534.5=641.4mm式1", "虚构的条文理解", "设计人理由：理由是虚构高速公路", "F=1.318");
        for (int sublayer = 2; sublayer <= 30; sublayer++) {
            assertThat(book.split("分层" + sublayer + "1\\.061\\.5", -1)).hasSize(12 + 1);
        }
    }

    @Test
    void theBooksContentsGiveThePageOfEachSection() throws IOException {
        List<String> pages = SIGNED.pages("calculations.pdf");
        String chapter = "路段12K1+100～K1+200虚构排水板";
        int page = 2;
        while (!pages.get(page).contains(chapter)) {
            page++;
        }
        assertThat(pages.get(1)).contains(chapter + (page - 1));
    }

    @Test
    void aSectionThatWasNotEvaluatedPrintsAsSuchAndMakesTheTotalIncomplete() throws IOException {
        ReadBack open = ReadBack.of(new MadeUpDesign(2, "虚构", true).source(List.of(), true));
        assertThat(open.sheet("软土地基处理设计表").get(0)).contains("———未验算");
        assertThat(open.sheet("软土地基处理工程数量表").get(0)).contains("合计不完整：第2段");
        assertThat(open.text("calculations.pdf")).contains("缺少竖向固结系数", "1个路段有不满足或未验算的项目");
    }
}
