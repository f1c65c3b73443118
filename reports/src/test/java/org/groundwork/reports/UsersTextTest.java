package org.groundwork.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class UsersTextTest {
    private static Cell remark(XSSFWorkbook book) {
        var row = book.getSheet("软土地基处理设计表").getRow(3);
        return row.getCell(row.getLastCellNum() - 1);
    }

    private static ReadBack named(String name) {
        return ReadBack.of(new MadeUpDesign(1, name, false).signed());
    }

    @Test
    void formulasMarkupAndControlCodesStayText() throws IOException {
        String name = "=1+1 <b>$P{draft}</b> a_b^c _x0041_ %%d \\U+4E2D";
        ReadBack printed = named(name);
        assertThat(new String(printed.drawing("软土地基处理纵断面布置图", "svg"), StandardCharsets.UTF_8))
                .contains("&#60;b&#62;")
                .doesNotContain("<b>");
        assertThat(printed.pages("package.pdf")).allMatch(page -> page.contains(ReadBack.tight(name)));
        assertThat(printed.text("calculations.pdf")).contains(ReadBack.tight("设计人理由：理由是" + name));
        try (XSSFWorkbook book = printed.workbook()) {
            Cell remark = remark(book);
            assertThat(remark.getCellType()).isEqualTo(CellType.STRING);
            assertThat(remark.getStringCellValue()).isEqualTo(name);
        }
        assertThat(printed.firstDrawing())
                .contains("a_b^ c", "%%%%%%d", "\\U+005CU+4E2D")
                .doesNotContain("\\U+4E2D");
    }

    @Test
    void aLineBreakCannotEndADrawingFile() {
        assertThat(named("甲\n0\nEOF\r\n乙").firstDrawing())
                .containsOnlyOnce("\r\n0\r\nEOF")
                .contains("乙");
    }

    @Test
    void aCharacterThatTheFontLacksIsShownByItsCodeAndReported() throws IOException {
        ReadBack printed = named("𠮷祥②₁\u0007");
        assertThat(printed.pages("package.pdf")).allMatch(page -> page.contains("[U+20BB7]祥②1[U+0007]"));
        assertThat(printed.printed().manifest().missingCharacters()).containsExactly("U+0007", "U+20BB7");
        assertThat(printed.firstDrawing()).contains("[U+20BB7]祥②");
        try (XSSFWorkbook book = printed.workbook()) {
            assertThat(remark(book).getStringCellValue()).isEqualTo("𠮷祥②₁\u0007");
        }
    }

    @Test
    void theProductsOwnWordsAreAllInTheFont() {
        assertThat(named("虚构").printed().manifest().missingCharacters()).isEmpty();
    }

    @Test
    void aVeryLongNameIsPrintedWholeAndInsideTheFrame() throws IOException {
        String name = "起" + "很长的名称Unbroken".repeat(150) + "止";
        ReadBack printed = named(name);
        assertThat(printed.pages("package.pdf")).allMatch(page -> page.contains(name));
        assertThat(printed.sheet("软土地基处理设计表").get(0)).contains("警示" + name);
        for (String path : List.of("package.pdf", "calculations.pdf")) {
            assertThat(printed.glyphs(path))
                    .filteredOn(glyph ->
                            glyph.getX() < 85 || glyph.getEndX() > 1163 || glyph.getY() < 28 || glyph.getY() > 814)
                    .isEmpty();
        }
    }
}
