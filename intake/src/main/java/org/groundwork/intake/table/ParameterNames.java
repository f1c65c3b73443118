package org.groundwork.intake.table;

import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.groundwork.geotech.ground.SoilParameter;
import org.jspecify.annotations.Nullable;

/** The headings of soil parameters: each one's own label, and the trade's other names and symbols. */
public final class ParameterNames {
    static final String COHESION = "(黏聚力|凝聚力|内聚力|cohesion)c?|c";
    static final String FRICTION = "(内?摩擦角|friction(angle)?)(φ|phi)?|φ|phi";
    static final Pattern DENSITY = Pattern.compile("(天然|质量)?湿?密度ρ?[0o]?|ρ[0o]?|(bulk|wet)?density");

    static final Pattern DRY_DENSITY = Pattern.compile("(最大干密度|max(imum)?drydensity)(ρdmax)?|ρdmax");
    private static final String RANGE = "(1-?2|0\\.1[-~]0\\.2|100[-~]200)?";
    private static final Map<SoilParameter, Pattern> NAMES = new EnumMap<>(SoilParameter.class);

    static {
        name(SoilParameter.UNIT_WEIGHT, "(天然|湿)?(重度|容重|重力密度)|(bulk)?unitweight", "γ[0o]?");
        name(SoilParameter.WATER_CONTENT, "(天然)?含水[率量]|(natural)?(water|moisture)content", "w[0o]?");
        name(SoilParameter.VOID_RATIO, "(天然|初始)?孔隙比|(initial)?voidratio", "e[0o]?");
        name(SoilParameter.SPECIFIC_GRAVITY, "(土粒)?比重", "gs");
        name(SoilParameter.LIQUID_LIMIT, "液限", "wl|ll");
        name(SoilParameter.PLASTIC_LIMIT, "塑限", "wp|pl");
        name(SoilParameter.PLASTICITY_INDEX, "塑性指数", "ip|pi");
        name(SoilParameter.ORGANIC_CONTENT, "有机质", "wu");
        name(SoilParameter.COMPRESSION_COEFFICIENT, "压缩系数", "[aα]v?/?" + RANGE);
        name(SoilParameter.COMPRESSION_MODULUS, "压缩模量", "es/?" + RANGE);
        name(SoilParameter.UNDRAINED_MODULUS, "不排水模量", "eu");
        // Cc alone is also the coefficient of curvature, so the name is required.
        name(SoilParameter.COMPRESSION_INDEX, "(压缩指数|compressionindex)cc", "(?!)");
        name(SoilParameter.RECOMPRESSION_INDEX, "回弹指数", "cs");
        name(SoilParameter.PRECONSOLIDATION, "前期固结压力", "pc");
        name(SoilParameter.SECONDARY_COMPRESSION, "次固结系数", "c[aα]");
        name(SoilParameter.VERTICAL_CONSOLIDATION, "(竖向|垂直)?固结系数(竖向|垂直)?", "cv");
        name(SoilParameter.HORIZONTAL_CONSOLIDATION, "(水平|径向)固结系数|固结系数(水平|径向|(?=ch))", "ch");
        name(SoilParameter.VERTICAL_PERMEABILITY, "(竖向|垂直)渗透系数|渗透系数(竖向|垂直|(?=kv))", "kv");
        name(SoilParameter.HORIZONTAL_PERMEABILITY, "渗透系数(水平|(?=kh))", "kh");
        // Cu alone is also the coefficient of uniformity.
        name(
                SoilParameter.VANE_STRENGTH,
                "(原状土?)?(十字板(抗剪|剪切)?强度|十字板|vane(shear)?strength)(原状土?)?(cu)?|原状土(抗剪强度|强度)?cu",
                "(?!)");
        name(SoilParameter.UNCONFINED_STRENGTH, "无侧限抗压强度(原状土?)?", "qu");
        name(SoilParameter.CONE_RESISTANCE, "锥[尖头](阻力)?", "qc");
        name(SoilParameter.SPT_BLOWS, "(实测)?(标贯|标准贯入)(实测)?锤?击数n?|实测击数n?|spt(blowcount)?n?", "(?!)");
        name(SoilParameter.BEARING_CAPACITY, "承载力特征值", "fak");
        for (ShearTest test : ShearTest.values()) {
            String kind = "(" + test.spellings() + ")";
            // qc is the cone resistance, not test q and cohesion c.
            name(
                    test.cohesion(),
                    "(?!qc$)" + kind + "(" + COHESION + ")|(" + COHESION + ")" + kind,
                    "c" + test.suffix());
            name(test.friction(), kind + "(" + FRICTION + ")|(" + FRICTION + ")" + kind, "φ" + test.suffix());
        }
        for (SoilParameter parameter : SoilParameter.values()) {
            if (!NAMES.containsKey(parameter)) {
                name(parameter, "(?!)", Pattern.quote(words(parameter.symbol())));
            }
        }
    }

    private ParameterNames() {}

    /** The parameter that an engineer means by a name, a symbol or a key. */
    public static @Nullable SoilParameter find(String name) {
        String words = words(name);
        for (SoilParameter parameter : SoilParameter.values()) {
            if (words.equals(words(parameter.name())) || words.equals(words(parameter.symbol()))) {
                return parameter;
            }
        }
        return DRY_DENSITY.matcher(words).matches() ? SoilParameter.MAX_DRY_UNIT_WEIGHT : named(words);
    }

    static @Nullable SoilParameter named(String words) {
        for (Map.Entry<SoilParameter, Pattern> names : NAMES.entrySet()) {
            if (names.getValue().matcher(words).matches()) {
                return names.getKey();
            }
        }
        return null;
    }

    private static void name(SoilParameter parameter, String others, String symbols) {
        String labels = Pattern.quote(words(parameter.label().zh())) + "|"
                + Pattern.quote(words(parameter.label().en()));
        NAMES.put(parameter, Pattern.compile("(" + labels + "|" + others + ")(" + symbols + ")?|" + symbols));
    }

    private static String words(String text) {
        return Measure.Scaled.of(text).words();
    }
}
