package org.groundwork.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.groundwork.geotech.basis.DesignStage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class DrawingsTest {
    private static final MadeUpDesign DESIGN = new MadeUpDesign(2, "虚构 %%d ^ <&>", false);
    private static final ReadBack PRINTED = ReadBack.of(DESIGN.signed());
    private static final String AUDIT = """
            import pathlib, sys, ezdxf
            for path in sorted(pathlib.Path(sys.argv[1]).glob('*.dxf')):
                drawing = ezdxf.readfile(path)
                audit = drawing.audit()
                space = drawing.modelspace()
                undeclared = {e.dxf.layer for e in space} - {layer.dxf.name for layer in drawing.layers}
                chinese = any(text.dxf.text == '\\u56fe\\u53f7' for text in space.query('TEXT'))
                print(path.name, len(audit.errors), len(audit.fixes), len(undeclared), chinese)
            """;

    @Test
    void anIndependentReaderFindsNoFaultInAnyCadFile(@TempDir Path folder) throws Exception {
        assumeTrue(python("import ezdxf; print('found')", "").contains("found"), "python3 lacks ezdxf");
        PRINTED.printed().writeTo(folder);

        assertThat(python(AUDIT, folder.resolve("drawings").toString()))
                .hasSizeGreaterThan(5)
                .containsExactlyInAnyOrderElementsOf(PRINTED.printed().files().keySet().stream()
                        .filter(path -> path.endsWith(".dxf"))
                        .map(path -> Path.of(path).getFileName() + " 0 0 0 True")
                        .toList());
    }

    private static List<String> python(String script, String argument) throws InterruptedException {
        try {
            Process process = new ProcessBuilder("python3", "-c", script, argument)
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            process.waitFor();
            return output.lines().toList();
        } catch (IOException e) {
            return List.of(e.toString());
        }
    }

    /** Piles of 0.5 m at 1.3 m in triangles, so that rows are 1.3 × sin 60° apart. */
    @Test
    void aTypicalDrawingIsToItsStatedScaleAndDimensionedFromTheDesign() throws Exception {
        String page = PRINTED.sheet("虚构桩典型设计图").get(0);
        assertThat(page).contains("处理宽度36", "27×1.3=35.1", "路基宽26", "1.13");
        Matcher stated = Pattern.compile("平面布置1:(75|100)").matcher(page);
        assertThat(stated.find()).isTrue();

        NodeList circles = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(PRINTED.drawing("虚构桩典型设计图", "svg")))
                .getElementsByTagName("circle");
        List<Integer> piles = IntStream.range(0, circles.getLength())
                .filter(i -> number(circles, i, "r") > 1)
                .boxed()
                .toList();
        double metres = Double.parseDouble(stated.group(1)) / 1000;
        assertThat(piles).hasSize(13);
        assertThat(2 * number(circles, piles.get(0), "r") * metres).isCloseTo(0.5, within(0.002));
        assertThat((number(circles, piles.get(1), "cy") - number(circles, piles.get(0), "cy")) * metres)
                .isCloseTo(1.3, within(0.002));
    }

    private static double number(NodeList nodes, int index, String attribute) {
        return Double.parseDouble(
                nodes.item(index).getAttributes().getNamedItem(attribute).getNodeValue());
    }

    @Test
    void eachStageHasWhatTheStandardListsForIt() {
        List<String> both = List.of(
                "软土地基处理设计表", "软土地基处理工程数量表", "虚构桩典型设计图", "虚构排水板典型设计图", "过渡处理设计图", "动态监测设计表", "动态监测工程数量表", "动态监测设计图");
        assertThat(titles(DesignStage.PRELIMINARY)).containsAll(both).contains("软土地基处理方案比选表");
        assertThat(titles(DesignStage.CONSTRUCTION_DRAWINGS))
                .containsAll(both)
                .contains("软土地基处理纵断面布置图", "复杂路段软土地基处理平面布置图");
    }

    private static List<String> titles(DesignStage stage) {
        return PackagePrinter.print(DESIGN.signed(), Binding.usual(stage)).manifest().sheets().stream()
                .map(Manifest.Sheet::title)
                .toList();
    }

    @Test
    void theDesignTableHasOnlyTheDimensionsThatAreUsed() throws IOException {
        assertThat(PRINTED.sheet("软土地基处理设计表").get(0)).contains("桩径", "间距").doesNotContain("桩帽边长", "夯击能");
    }
}
