package org.groundwork.reports.book;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.route.Stationing;
import org.groundwork.reports.sheets.Wording;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.table.Table.Column;
import org.groundwork.reports.table.Table.Row;

/** What the design rests on: standard, methods, factors and readings, and what is still missing. */
record BasisChapter(Manuscript book, DesignInput input, Design design) {

    void write() {
        book.chapter("A", "A　设计依据");
        overview();
        if (!design.summary().missing().isEmpty()) {
            book.topic("缺少的资料");
            book.paragraph("下列资料未提供，也未作假定；用到它们的验算或方案记为“未验算”。");
            design.summary()
                    .missing()
                    .forEach(m -> book.paragraph("· " + m.message().zh()));
        }
        factors();
        if (!design.summary().readings().isEmpty()) {
            book.topic("对标准条文的理解");
            book.table(
                    "条文有缺漏或未作规定、且影响结果之处",
                    Column.headed("条文", "本计算的取法"),
                    design.summary().readings().stream()
                            .map(r ->
                                    Row.of(Cell.of(r.clause()), Cell.of(r.text().zh())))
                            .toList());
        }
        edits();
    }

    private void overview() {
        Stationing stationing = input.route().stationing();
        book.topic("概况与计算方法");
        book.paragraph("设计标准：" + design.summary().standard() + "；未注明标准的条文号均指该标准。");
        input.basis().additions().forEach(added -> book.paragraph("补充采用：" + Wording.cited(added) + "。"));
        book.paragraph(Wording.scope(input, design));
        stationing.breaks().forEach(chainBreak -> {
            Stationing unbroken = new Stationing(stationing.prefix(), List.of());
            book.paragraph("断链：" + unbroken.label(chainBreak.arriving()) + " = " + unbroken.label(chainBreak.onward()));
        });
        if (input.basis().standard() == Standard.DB33 && !Wording.road(design).isEmpty()) {
            book.paragraph(methods(input.basis().analysis()));
        }
        book.paragraph("计算中不作舍入；所列数值取四位有效数字，手算复核时末位可能略有出入。");
        long open = design.sections().stream().filter(s -> !s.passed()).count();
        book.result(open == 0 ? "各路段均无不满足或未验算的项目。" : open + " 个路段有不满足或未验算的项目。", open > 0);
    }

    private static String methods(Analysis analysis) {
        String stability = switch (analysis.stability()) {
            case CONSOLIDATION_STRESS -> "有效固结应力法";
            case TOTAL_STRENGTH -> "改进总强度法";
            case BISHOP -> "简化 Bishop 法";
            case JANBU -> "Janbu 法";
        };
        String settlement = switch (analysis.settlement()) {
            case EMPIRICAL_FACTOR -> "主固结沉降乘以沉降系数";
            case COMPONENTS -> "瞬时、主固结与次固结沉降之和";
        };
        String consolidation = switch (analysis.consolidation()) {
            case SERIES -> "级数解";
            case ONE_TERM -> "首项近似解";
        };
        String staging = switch (analysis.staging()) {
            case TAKAGI -> "改进的高木俊介法";
            case TERZAGHI -> "改进的太沙基法";
        };
        return "方法：稳定按" + stability + "；总沉降取" + settlement + "；固结度用" + consolidation + "，分级加载按" + staging + "修正。";
    }

    private void factors() {
        DesignBasis basis = input.basis();
        List<Row> rows = new ArrayList<>();
        for (Factor factor : Factor.values()) {
            if (!factor.appliesTo(basis)) {
                continue;
            }
            OptionalDouble value = basis.find(factor);
            boolean set = basis.factors().containsKey(factor);
            rows.add(new Row(
                    List.of(
                            Cell.of(factor.label().zh()),
                            value.isPresent() ? Cell.figure(value.getAsDouble()) : Cell.NONE,
                            Cell.of(factor.unit()),
                            Cell.of(set ? "本项目设定" : value.isPresent() ? "缺省值" : "未设定"),
                            Cell.of(factor.clause())),
                    set));
        }
        book.topic("设计参数");
        book.table("本项目设定的参数以粗体示出", Column.headed("参数", "取值", "单位", "来源", "条文"), rows);
    }

    private void edits() {
        Stationing stationing = input.route().stationing();
        List<String> edits = new ArrayList<>();
        input.basis().edits().splits().forEach(station -> edits.add("在 " + stationing.label(station) + " 分段。"));
        input.basis()
                .edits()
                .merges()
                .forEach(m -> edits.add(stationing.label(m.from()) + "～" + stationing.label(m.to()) + " 并为一段。"));
        design.sections().stream()
                .filter(SectionDesign::pinned)
                .forEach(s -> edits.add(
                        Wording.range(s.section()) + " 指定采用" + s.name().zh() + "。"));
        if (!edits.isEmpty()) {
            book.topic("设计人的调整");
            edits.forEach(book::paragraph);
        }
    }
}
