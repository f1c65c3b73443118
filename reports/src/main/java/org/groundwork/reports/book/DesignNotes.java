package org.groundwork.reports.book;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.reports.sheets.MonitoringTables;
import org.groundwork.reports.sheets.Quantities;
import org.groundwork.reports.sheets.Sheet;
import org.groundwork.reports.sheets.Wording;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.table.Table;

/** 设计说明: the basis, the ground, the scheme, and the requirements of the methods that the design uses. */
public final class DesignNotes {
    private final Manuscript notes = new Manuscript();
    private final DesignInput input;
    private final Design design;

    private DesignNotes(DesignInput input, Design design) {
        this.input = input;
        this.design = design;
    }

    public static Sheet sheet(DesignInput input, Design design, MonitoringTables monitoring) {
        DesignNotes writer = new DesignNotes(input, design);
        writer.notes.chapter("", Wording.subject(input.basis()) + "设计说明");
        writer.basis();
        writer.ground();
        writer.scheme();
        writer.requirements();
        if (!monitoring.sections().isEmpty()) {
            writer.notes.topic("动态监测");
            writer.notes.paragraph("共设观测断面 " + monitoring.sections().size() + " 个。");
            monitoring.requirements().forEach(writer.notes::paragraph);
        }
        return new Sheet("设计说明", writer.notes.fill(), List.of(), Sheet.Form.TEXT);
    }

    private void basis() {
        notes.topic("设计依据与范围");
        notes.paragraph("主导标准：" + Wording.cited(input.basis().standard()) + "。");
        input.basis().additions().forEach(added -> notes.paragraph("补充采用：" + Wording.cited(added) + "。"));
        notes.paragraph(Wording.scope(input, design));
    }

    private void ground() {
        notes.topic("工程地质概况");
        List<Table.Row> rows = new ArrayList<>();
        for (Layer layer : input.ground().layers()) {
            DoubleSummaryStatistics thickness = input.ground().holes().stream()
                    .mapToDouble(hole -> thickness(hole, layer))
                    .filter(found -> found > 0)
                    .summaryStatistics();
            if (thickness.getCount() > 0) {
                Boolean soft = layer.softness().soft();
                rows.add(Table.Row.of(
                        Cell.of(layer.code()),
                        Cell.of(layer.name()),
                        Cell.of(soft == null ? "未判定" : soft ? "软土" : "非软土"),
                        Cell.of(thickness.getCount(), 0),
                        Cell.of(thickness.getMin(), 1),
                        Cell.of(thickness.getMax(), 1)));
            }
        }
        notes.table(
                "据 " + input.ground().holes().size() + " 个钻孔；土性参数及其来源见计算书",
                Table.Column.headed("层号", "名称", "判别", "揭露孔数", "最小厚度 (m)", "最大厚度 (m)"),
                rows);
    }

    private static double thickness(Hole hole, Layer layer) {
        double top = 0;
        double sum = 0;
        for (Hole.Stratum stratum : hole.strata()) {
            sum += stratum.layer().equals(layer.code()) ? stratum.bottomDepth() - top : 0;
            top = stratum.bottomDepth();
        }
        return sum;
    }

    private void scheme() {
        notes.topic("处理方案");
        notes.table(
                "各段尺寸见设计表",
                Table.Column.headed("处理方法", "路段", "长度 (m)", "造价 (万元)"),
                Wording.byMethod(design).values().stream()
                        .map(sections -> Table.Row.of(
                                Cell.of(sections.get(0).name().zh()),
                                Cell.of(Wording.numbers(sections)),
                                Cell.of(
                                        sections.stream()
                                                .mapToDouble(s -> Wording.length(s.section()))
                                                .sum(),
                                        1),
                                Wording.cost(sections)))
                        .toList());
        Wording.saving(design).ifPresent(notes::paragraph);
        if (Quantities.usesPlaceholders(design)) {
            notes.paragraph("造价含占位单价，仅供方案比较，不得用于概预算。");
        }
        List<SectionDesign> open =
                design.sections().stream().filter(s -> !s.passed()).toList();
        notes.result(
                open.isEmpty() ? "各段均无不满足或未验算的项目。" : "第 " + Wording.numbers(open) + " 段有不满足或未验算的项目，不得据以施工。",
                !open.isEmpty());
    }

    /** A topic that several methods share is printed once. */
    private void requirements() {
        Map<MethodNotes.Topic, List<String>> users = new LinkedHashMap<>();
        Wording.byMethod(design).forEach((method, sections) -> {
            String name = sections.get(0).name().zh();
            List<MethodNotes.Topic> topics = MethodNotes.of(method);
            if (topics.isEmpty() && !method.isEmpty()) {
                notes.result(name + "的材料、施工与检验要求须由设计人另行补充。", true);
            }
            topics.forEach(topic ->
                    users.computeIfAbsent(topic, first -> new ArrayList<>()).add(name));
        });
        users.forEach((topic, methods) -> {
            notes.topic(topic.title());
            notes.paragraph("用于：" + String.join("、", methods) + "。条文号指 "
                    + topic.standard().code() + "。");
            topic.paragraphs().forEach(notes::paragraph);
        });
    }
}
