package org.groundwork.workflow.signoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.design.DesignRevision;
import org.groundwork.contracts.design.Finding;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.text.Text;
import org.springframework.http.HttpStatus;

/** When a design may go to its checker. */
final class SubmissionRule {
    private static final int SECTIONS_NAMED = 10;

    private SubmissionRule() {}

    /** What stands in the way, whatever the designer writes. */
    static List<Refusal> refuse(DesignRevision design, int latestSurvey) {
        List<Text> reasons = new ArrayList<>();
        if (latestSurvey != design.surveyRevision()) {
            reasons.add(new Text(
                            "设计依据第 %s 版资料，资料现为第 %s 版，请重新计算",
                            "the design is of survey revision %s, and the inputs are now at %s; recalculate")
                    .with(design.surveyRevision(), latestSurvey));
        }
        for (Finding finding : design.blocking()) {
            Text outcome =
                    finding.verdict() == Verdict.FAIL ? new Text("不满足", "fails") : new Text("未验算", "is not evaluated");
            reasons.add(new Text("%s（%s）%s：第 %s 段", "%s (%s) %s: section %s")
                    .with(finding.title(), finding.clause(), outcome, sections(finding)));
        }
        if (design.blocking().isEmpty() && !design.summary().passed()) {
            reasons.add(new Text("尚有路段没有可行的处理方案", "a section has no treatment that passes"));
        }
        return reasons.stream()
                .map(reason -> new Refusal(HttpStatus.CONFLICT, "submission-blocked", reason))
                .toList();
    }

    /** The reason for each warning and nothing else; refuses if one is missing. */
    static Map<String, String> reasons(DesignRevision design, Map<String, String> given) {
        Map<String, String> kept = new TreeMap<>();
        List<Text> lacking = new ArrayList<>();
        for (Finding warning : design.warnings()) {
            Remark.of(given.get(warning.check()))
                    .ifPresentOrElse(reason -> kept.put(warning.check(), reason), () -> lacking.add(warning.title()));
        }
        if (!lacking.isEmpty()) {
            throw new Refusal(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "reasons-required",
                    new Text("请说明以下警告的理由：%s", "give a reason for these warnings: %s").with(Text.list(lacking)));
        }
        return kept;
    }

    private static Text sections(Finding finding) {
        Text named = Text.list(finding.sections().stream()
                .limit(SECTIONS_NAMED)
                .map(number -> Text.verbatim(number.toString()))
                .toList());
        return finding.sections().size() <= SECTIONS_NAMED
                ? named
                : new Text("%s 等 %s", "%s and others, %s in all")
                        .with(named, finding.sections().size());
    }
}
