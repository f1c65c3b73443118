package org.groundwork.geotech.method.solidified;

import java.util.List;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.NotEvaluated;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;

/**
 * The soil of a section, solidified to a laboratory strength down to a depth: its mix, strength and binder. Units are m
 * and kPa.
 *
 * @param waterContent the greatest of the layers treated, in %; NaN if one lacks it
 * @param unitWeight likewise, in kN/m³
 */
record SolidifiedSoil(
        DesignBasis basis, double strength, double waterContent, double unitWeight, List<MissingInput> missing) {
    private static final Requirement TABLE = Standard.SOLIDIFICATION.atMost(
            Obligation.SHOULD, "5.2.2", "ground.mix", "固化剂配合比（含水率在表 1 范围内）", "mix (water content within Table 1)", "%");
    private static final Formula CEMENT =
            Formula.of("水泥掺入量（占湿土质量）", "cement, by mass of wet soil", "5.2.2", "a_c", "", "%");
    private static final Formula OTHER = Formula.of("其他固化剂掺入量", "other binder", "5.2.2", "a_o", "", "%");
    private static final Formula FIELD =
            Formula.of("固化土现场强度", "field strength", "5.3.3.3 (1)", "f_a", "[η] × [f_cu]", "kPa");

    static SolidifiedSoil of(Setting setting, double strength, double top, double bottom) {
        Needs needs = new Needs();
        double water = 0;
        double weight = 0;
        for (Site site : setting.sites()) {
            for (Profile.Bed bed : site.profile().beds()) {
                if (bed.within(top, bottom) > 0) {
                    water = Math.max(water, needs.of(bed.layer(), SoilParameter.WATER_CONTENT));
                    weight = Math.max(weight, needs.of(bed.layer(), SoilParameter.UNIT_WEIGHT));
                }
            }
        }
        return new SolidifiedSoil(setting.basis(), strength, water, weight, needs.missing());
    }

    private Mix mix() {
        return Mix.of(strength, waterContent, basis.get(Factor.SOLIDIFIED_WET) > 0);
    }

    double fieldStrength() {
        return basis.get(Factor.SOLIDIFIED_REDUCTION) * strength;
    }

    /** In MPa. */
    double modulus() {
        return basis.get(Factor.SOLIDIFIED_MODULUS_RATIO) * fieldStrength() / 1000;
    }

    /** The binder's weight in a thickness of it. */
    double heavier(double thickness) {
        return missing.isEmpty() ? thickness * unitWeight * (mix().cement() + mix().other()) / 100 : 0;
    }

    void check(Assessment assessment) {
        assessment.attempt(TABLE, () -> {
            if (!missing.isEmpty()) {
                throw new NotEvaluated(missing);
            }
            assessment.step(CEMENT, mix().cement());
            assessment.step(OTHER, mix().other());
            assessment.step(FIELD, fieldStrength(), basis.get(Factor.SOLIDIFIED_REDUCTION), strength);
            assessment.check(TABLE, waterContent, Mix.WETTEST);
        });
    }

    void measure(double volume, Bill bill) {
        bill.add(PayItem.SOLIDIFICATION, volume);
        if (missing.isEmpty()) {
            double tonnes = volume * unitWeight / Column.WATER_WEIGHT;
            bill.add(PayItem.CEMENT, tonnes * mix().cement() / 100);
            bill.add(PayItem.OTHER_BINDER, tonnes * mix().other() / 100);
        }
    }
}
