package org.groundwork.intake.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.groundwork.geotech.ground.ParameterValue;
import org.groundwork.geotech.ground.Softness;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Text;

/**
 * Identifies soft soil by DB33/T 904 Table 1, on a layer's design values. By its note a, water content and void ratio
 * together decide for clays and silts; organic content decides by itself.
 */
final class SoftSoil {
    private SoftSoil() {}

    static Softness identify(SoilKind kind, Map<SoilParameter, ParameterValue> parameters) {
        // NaN stands for a value that is not known: it is neither above nor below any limit.
        double organic = value(parameters, SoilParameter.ORGANIC_CONTENT);
        double water = value(parameters, SoilParameter.WATER_CONTENT);
        double ratio = value(parameters, SoilParameter.VOID_RATIO);
        double liquid = value(parameters, SoilParameter.LIQUID_LIMIT);
        double plasticity = parameters.containsKey(SoilParameter.PLASTICITY_INDEX)
                ? value(parameters, SoilParameter.PLASTICITY_INDEX)
                : liquid - value(parameters, SoilParameter.PLASTIC_LIMIT);
        if (kind.drainsFreely() || kind == SoilKind.ROCK) {
            return decided(false, "砂土、碎石土和岩石不属于软土", "sand, gravel and rock are not soft soil");
        }
        if (organic > 5) {
            Text name = organic > 60
                    ? new Text("泥炭", "peat")
                    : organic > 10 ? new Text("泥炭质土", "peaty soil") : new Text("有机质土", "organic soil");
            return decided(true, "%s：有机质含量 %s %% > 5 %%", "%s: organic content %s %% > 5 %%", name, organic);
        }
        boolean silt = Double.isNaN(plasticity) ? kind == SoilKind.SILT : plasticity <= 10;
        Softness found = silt ? silt(water, ratio) : clay(water, ratio, liquid, plasticity);
        if (kind == SoilKind.ORGANIC && Double.isNaN(organic)) {
            return Boolean.TRUE.equals(found.soft())
                    ? decided(
                            true,
                            "未测有机质含量，指标已达到%s",
                            "organic content not tested, but it meets the limits of %s",
                            found.reason())
                    : undecided(SoilParameter.ORGANIC_CONTENT.label());
        }
        return found;
    }

    private static Softness silt(double water, double ratio) {
        if (water < 30) {
            return decided(false, "粉土：w = %s %% < 30 %%", "silt: w = %s %% < 30 %%", water);
        }
        if (ratio <= 0.9) {
            return decided(false, "粉土：e = %s ≤ 0.9", "silt: e = %s ≤ 0.9", ratio);
        }
        return water >= 30 && ratio > 0.9
                ? decided(
                        true,
                        "稍密粉土：w = %s %% ≥ 30 %%，e = %s > 0.9",
                        "loose silt: w = %s %% ≥ 30 %%, e = %s > 0.9",
                        water,
                        ratio)
                : lacking(water, ratio);
    }

    private static Softness clay(double water, double ratio, double liquid, double plasticity) {
        if (water < 35) {
            return decided(false, "w = %s %% < 35 %%", "w = %s %% < 35 %%", water);
        }
        if (water >= 35 && ratio >= 1) {
            return decided(
                    true,
                    "%s：w = %s %% ≥ 35 %%，e = %s ≥ %s",
                    "%s: w = %s %% ≥ 35 %%, e = %s ≥ %s",
                    name(ratio, water < liquid, plasticity),
                    water,
                    ratio,
                    ratio >= 1.5 && !(water < liquid) ? "1.5" : "1.0");
        }
        if (water >= liquid) {
            return decided(
                    true,
                    "%s：w = %s %% ≥ 35 %%，且不小于液限 %s %%",
                    "%s: w = %s %% ≥ 35 %%, and at least the liquid limit of %s %%",
                    name(ratio, true, plasticity),
                    water,
                    liquid);
        }
        if (water < liquid && ratio < 1) {
            return decided(
                    false,
                    "e = %s < 1.0，且 w = %s %% 小于液限 %s %%",
                    "e = %s < 1.0, and w = %s %% is below the liquid limit of %s %%",
                    ratio,
                    water,
                    liquid);
        }
        return lacking(water, ratio);
    }

    private static Text name(double ratio, boolean plain, double plasticity) {
        if (!plain && ratio >= 1.5) {
            return new Text("淤泥", "mud");
        }
        Text soil = Double.isNaN(plasticity)
                ? new Text("黏性土", "cohesive soil")
                : plasticity > 17 ? new Text("黏土", "clay") : new Text("粉质黏土", "silty clay");
        return (plain ? new Text("软塑至流塑%s", "soft to flowing %s") : new Text("淤泥质%s", "muddy %s")).with(soil);
    }

    private static Softness lacking(double water, double ratio) {
        List<Text> names = new ArrayList<>();
        if (Double.isNaN(water)) {
            names.add(SoilParameter.WATER_CONTENT.label());
        }
        if (Double.isNaN(ratio)) {
            names.add(SoilParameter.VOID_RATIO.label());
        }
        return undecided(names.isEmpty() ? SoilParameter.LIQUID_LIMIT.label() : Text.list(names));
    }

    private static Softness undecided(Text lacking) {
        return new Softness(null, new Text("缺少%s，无法按表 1 判别", "Table 1 cannot decide without: %s").with(lacking));
    }

    private static Softness decided(boolean soft, String zh, String en, Object... arguments) {
        return new Softness(soft, new Text(zh, en).with(arguments));
    }

    private static double value(Map<SoilParameter, ParameterValue> parameters, SoilParameter parameter) {
        ParameterValue found = parameters.get(parameter);
        return found == null ? Double.NaN : found.value();
    }
}
