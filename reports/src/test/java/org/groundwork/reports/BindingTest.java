package org.groundwork.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationRubberStamp;
import org.groundwork.geotech.text.InputException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BindingTest {
    private static final PackageSource SOURCE = new MadeUpDesign(2, "虚构", false).signed();
    private static final List<String> STEPS = List.of("编制", "校对", "审核", "批准");

    private static Binding binding(@Nullable Manifest superseded, Content... contents) {
        return new Binding(HouseStyle.USUAL, List.of(new Binding.Part("", List.of(contents))), superseded);
    }

    @Test
    void theTeamsLetterheadOrderVolumesAndOutsidePagesArePrinted() throws IOException {
        ByteArrayOutputStream logo = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB), "png", logo);
        Binding binding = new Binding(
                new HouseStyle(
                        "某某院",
                        "证书 A1",
                        Base64.getEncoder().encodeToString(logo.toByteArray()),
                        STEPS,
                        "{stage}{volume}-{nn}"),
                List.of(
                        new Binding.Part("表", List.of(SheetKind.SUMMARY, SheetKind.DESIGN_TABLE)),
                        new Binding.Part("图", List.of(new OutsidePdf("地质图", outside(false)), SheetKind.PROFILE))),
                null);
        ReadBack printed = ReadBack.of(SOURCE, binding);

        assertThat(printed.printed().manifest().sheets())
                .extracting(Manifest.Sheet::number)
                .containsExactly("S1-00", "S1-01", "S1-02", "S1-03", "S2-00", "S2-01", "S2-04", "S2-05");
        assertThat(printed.pages("package.pdf")).hasSize(4).allMatch(page -> page.contains("某某院证书A1"));
        assertThat(printed.pages("package.pdf").get(2)).contains("工程数量汇总表", "编制设计人甲", "批准审定人甲");
        List<String> second = printed.pages("package-2.pdf");
        assertThat(second).hasSize(5);
        assertThat(second.get(0)).contains("第2册共2册图");
        assertThat(second.get(1)).contains("地质图S2-042第2册外来文件");
        assertThat(second.subList(2, 4)).containsExactly("outside0", "outside90");
        try (PDDocument pdf = printed.pdf("package.pdf")) {
            assertThat(pdf.getPage(2).getResources().getXObjectNames()).hasSize(1);
        }
        assertThat(PackagePrinter.print(SOURCE, binding).zip())
                .isEqualTo(printed.printed().zip());
    }

    private static byte[] outside(boolean stamped) throws IOException {
        try (PDDocument pdf = new PDDocument();
                InputStream face = PDDocument.class.getResourceAsStream(
                        "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            PDType0Font font = PDType0Font.load(pdf, face);
            for (int rotation : new int[] {0, 90}) {
                PDPage page = new PDPage(PDRectangle.A4);
                page.setRotation(rotation);
                pdf.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
                    content.beginText();
                    content.setFont(font, 20);
                    content.newLineAtOffset(100, 700);
                    content.showText("outside " + rotation);
                    content.endText();
                }
            }
            if (stamped) {
                pdf.getPage(1).setAnnotations(List.of(new PDAnnotationRubberStamp()));
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return bytes.toByteArray();
        }
    }

    @Test
    void whatCannotBePrintedFaithfullyIsRefused() {
        assertThatThrownBy(() -> new OutsidePdf("图", outside(true)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("page 2");
        assertThatThrownBy(() -> new OutsidePdf("图", new byte[] {1, 2, 3})).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> new HouseStyle("", "", "AAAA", STEPS, "{n}")).hasMessageContaining("logo");
        for (String numbering : List.of("S3", "../{n}", "{n}{year}")) {
            assertThatThrownBy(() -> new HouseStyle("", "", "", STEPS, numbering))
                    .hasMessageContaining("numbering");
        }
    }

    /** A third section of piles changes the design table, and leaves the drawing of the drains' only section alone. */
    @Test
    void theNextRevisionMarksWhatChangedAndTheTransmittalListsIt() throws IOException {
        Manifest first = PackagePrinter.print(
                        SOURCE, binding(null, SheetKind.DESIGN_TABLE, SheetKind.TYPICAL, SheetKind.SUMMARY))
                .manifest();
        ReadBack next = ReadBack.of(
                new MadeUpDesign(3, "虚构", false).signed(),
                binding(first, SheetKind.DESIGN_TABLE, SheetKind.TYPICAL, SheetKind.NOTES));
        Manifest manifest = next.printed().manifest();

        assertThat(first.sheets()).allMatch(sheet -> sheet.change() == null);
        assertThat(next.sheet("软土地基处理设计表").get(0)).contains("△本页有修改", "代替第2版");
        assertThat(next.sheet("虚构排水板典型设计图").get(0)).doesNotContain("△");
        assertThat(next.sheet("设计说明").get(0)).contains("△本版新增");
        assertThat(next.sheet("图纸目录").get(0)).contains("工程数量汇总表原S3-2-5—本版取消");

        byte[] transmittal = new Transmittal(
                        "某某院", 2, manifest, manifest.files(), List.of("建设单位"), "文档管理", MadeUpDesign.DAY)
                .print();
        ReadBack sent = new ReadBack(
                new DocumentPackage(Map.of("sent.pdf", transmittal), manifest, MadeUpDesign.DAY), new HashMap<>());
        assertThat(sent.text("sent.pdf"))
                .contains(
                        "建设单位",
                        "设计表1修改",
                        "虚构排水板典型设计图1未变",
                        "汇总表1取消",
                        "package.pdf" + manifest.files().get(0).sha256());
    }
}
