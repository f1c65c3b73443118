package org.groundwork.infra.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.ParameterValue;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Language;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Site;
import org.jspecify.annotations.Nullable;

/** Each layer's statistics, and the tests that they do not count. */
record LayerReport(Site site, Language language) {

    List<String> lines() {
        GroundModel ground = site.ground();
        List<String> lines = new ArrayList<>();
        for (Layer layer : ground == null ? List.<Layer>of() : ground.layers()) {
            List<List<String>> rows = new ArrayList<>();
            rows.add(headings("|指标|单位|个数|最小值|最大值|平均值|变异系数|采用值", "|Parameter|Unit|n|Least|Most|Mean|Variation|Taken"));
            layer.parameters().forEach((parameter, value) -> rows.add(row(parameter, value)));
            lines.add("");
            lines.add(layer.code() + " " + layer.name());
            lines.addAll(rows.size() > 1 ? Columns.lines("lllrrrrrr", rows) : List.of());
        }
        if (!site.leftOut().isEmpty()) {
            List<List<String>> rows = new ArrayList<>();
            rows.add(headings("|层号|孔号|土样|深度 m|指标|数值|原因", "|Layer|Hole|Sample|Depth m|Parameter|Value|Why"));
            for (Site.LeftOut test : site.leftOut()) {
                rows.add(List.of(
                        "",
                        Objects.toString(test.layer(), "-"),
                        test.hole(),
                        Objects.toString(test.sample(), "-"),
                        shown(test.depth()),
                        test.parameter() == null
                                ? "-"
                                : test.parameter().label().in(language),
                        shown(test.value()),
                        test.reason().in(language)));
            }
            lines.add("");
            lines.add(new Text("未计入统计：", "Left out of the statistics:").in(language));
            lines.addAll(Columns.lines("llllrlrl", rows));
        }
        return lines;
    }

    private List<String> row(SoilParameter parameter, ParameterValue value) {
        ParameterValue.Statistics tests = value.statistics();
        List<String> row = new ArrayList<>(List.of("", parameter.label().in(language), parameter.unit()));
        row.addAll(
                tests == null
                        ? Collections.nCopies(5, "-")
                        : List.of(
                                String.valueOf(tests.count()),
                                shown(tests.least()),
                                shown(tests.most()),
                                shown(tests.mean()),
                                shown(tests.variation())));
        row.add(shown(value.value()));
        return row;
    }

    private List<String> headings(String zh, String en) {
        return List.of(new Text(zh, en).in(language).split("\\|"));
    }

    private static String shown(@Nullable Double value) {
        return value == null ? "-" : Numbers.shown(value);
    }
}
