package org.groundwork.contracts.stage;

import org.groundwork.geotech.text.Text;

/** The steps of a stage, in order: the work of a service, or a person's task. */
public enum Activity {
    SURVEY_INTAKE("勘察资料读入", "survey intake"),
    GROUND_MODEL("建立地层模型", "ground model"),
    METHOD_SELECTION("处理方法筛选", "method selection"),
    CALCULATION("计算", "calculation"),
    REVISE("修改", "revise"),
    SUBMIT("设计", "design"),
    CHECK("复核", "check"),
    REVIEW("审核", "review"),
    APPROVE("审定", "approve"),
    PACKAGE("生成图册", "package"),
    ISSUE("发布", "issue"),
    RELEASE("登记发布", "record the issue");

    private final String zh;
    private final String en;

    Activity(String zh, String en) {
        this.zh = zh;
        this.en = en;
    }

    public Text label() {
        return new Text(zh, en);
    }
}
