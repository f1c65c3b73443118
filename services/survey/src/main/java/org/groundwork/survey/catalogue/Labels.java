package org.groundwork.survey.catalogue;

import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.ParameterValue;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.route.Structure;
import org.groundwork.geotech.text.Text;

/** Words for the enums that have none of their own. A new constant fails to compile until it has some. */
final class Labels {
    private Labels() {}

    static Text of(Analysis.Stability method) {
        return switch (method) {
            case CONSOLIDATION_STRESS -> new Text("有效固结应力法", "effective consolidation stress");
            case TOTAL_STRENGTH -> new Text("改进总强度法", "improved total strength");
            case BISHOP -> new Text("简化 Bishop 法", "simplified Bishop");
            case JANBU -> new Text("Janbu 法", "Janbu");
        };
    }

    static Text of(Analysis.Settlement method) {
        return switch (method) {
            case EMPIRICAL_FACTOR -> new Text("沉降系数法", "empirical factor");
            case COMPONENTS -> new Text("瞬时、主固结与次固结沉降之和", "immediate, primary and secondary");
        };
    }

    static Text of(Analysis.Consolidation method) {
        return switch (method) {
            case SERIES -> new Text("级数解", "series");
            case ONE_TERM -> new Text("单项近似", "one term");
        };
    }

    static Text of(Analysis.Staging method) {
        return switch (method) {
            case TAKAGI -> new Text("改进的高木俊介法", "improved Takagi");
            case TERZAGHI -> new Text("改进的太沙基法", "improved Terzaghi");
        };
    }

    static Text of(SoilKind kind) {
        return switch (kind) {
            case CLAY -> new Text("黏性土", "clay");
            case SILT -> new Text("粉土", "silt");
            case ORGANIC -> new Text("有机质土、泥炭", "organic soil or peat");
            case SAND -> new Text("砂土", "sand");
            case GRAVEL -> new Text("碎石土", "gravel");
            case FILL -> new Text("填土、耕植土", "made ground or topsoil");
            case ROCK -> new Text("岩石", "rock");
            case UNKNOWN -> new Text("未定", "unknown");
        };
    }

    static Text of(Structure.Kind kind) {
        return switch (kind) {
            case BRIDGE -> new Text("桥梁", "bridge");
            case UNDERPASS -> new Text("通道", "underpass");
            case CULVERT -> new Text("涵洞", "culvert");
        };
    }

    static Text of(GridPattern pattern) {
        return switch (pattern) {
            case TRIANGULAR -> new Text("正三角形", "triangular");
            case SQUARE -> new Text("正方形", "square");
        };
    }

    static Text of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> new Text("满足", "passes");
            case WARN -> new Text("警告", "warning");
            case FAIL -> new Text("不满足", "fails");
            case NOT_EVALUATED -> new Text("未验算", "not evaluated");
        };
    }

    static Text of(MethodDecision.Standing standing) {
        return switch (standing) {
            case ALLOWED -> new Text("可用", "allowed");
            case RECOMMENDED -> new Text("推荐", "recommended");
            case CAUTION -> new Text("慎用", "use with caution");
            case EXCLUDED -> new Text("排除", "excluded");
        };
    }

    static Text of(ParameterValue.Origin origin) {
        return switch (origin) {
            case MEAN -> new Text("平均值", "mean");
            case STANDARD_VALUE -> new Text("标准值", "standard value");
            case ENTERED -> new Text("人工输入", "entered");
        };
    }
}
