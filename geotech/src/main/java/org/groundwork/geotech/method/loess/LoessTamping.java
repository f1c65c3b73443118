package org.groundwork.geotech.method.loess;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.UnderlyingLayer;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.text.Text;

/** Dynamic compaction of loess (强夯, Ningxia 5.3). Energy is in kN·m and lengths in m. */
final class LoessTamping implements LoessMethod {
    private static final Info INFO = LoessMethod.info(
            "loess-tamping",
            new Text("强夯", "dynamic compaction"),
            List.of("5.1.4", "5.1.7", "5.1.8", "5.3.2", "5.3.3", "5.3.5", "5.3.6"),
            List.of(Dimension.ENERGY),
            Phrases.reading(
                    "5.3.2",
                    "表 9 在各栏内线性内插；6000～7000 kN·m 无对应栏，取较小的深度；表 10 取较大的距离。深于表 8 的 8 m 时提示。",
                    "Table 9 is interpolated within each row; from 6000 to 7000 kN·m, which has none, the lesser depth is"
                            + " taken, and in Table 10 the greater distance. Deeper than the 8 m of Table 8 warns."));

    private static final double[] ENERGIES = {1000, 2000, 3000, 4000, 5000, 6000, 7000, 8500};
    private static final double[] YOUNG = {3, 5, 6, 7, 8, 9, 9, 12};
    private static final double[] OLD = {0, 0, 0, 0, 7, 8, 8, 10};
    private static final double[] DISTANCES = {40, 40, 50, 60, 65, 70, 75, 85};
    private static final double TAMPER = 2.5;

    private static final Requirement LEAST_ENERGY = Standard.NINGXIA.atLeast(
            Obligation.SHALL, "5.3.6", "detail.least-energy", "单点夯击能", "energy of a blow", "kN·m");
    private static final Requirement DEPTH = Standard.NINGXIA.atMost(
            Obligation.SHOULD, "5.1.8", "detail.tamping-depth", "强夯处理深度", "depth of tamping", "m");
    private static final Requirement DISTANCE = Standard.NINGXIA.atLeast(
            Obligation.SHOULD, "5.3.3", "detail.safe-distance", "至建筑物的安全距离", "safe distance to buildings", "m");
    private static final Requirement DRIEST = Standard.NINGXIA.atLeast(
            Obligation.ADVISORY,
            "5.3.5",
            "detail.least-water",
            "最小含水率（不足时先增湿）",
            "least water content (wet it first if short)",
            "%");
    private static final Requirement WETTEST = Standard.NINGXIA.atMost(
            Obligation.ADVISORY,
            "5.3.5",
            "detail.most-water",
            "最大含水率（超过时先晾晒）",
            "most water content (dry it first if over)",
            "%");
    private static final Formula SET =
            Formula.of("最后两击平均夯沉量不大于", "the last two blows sink at most", "5.3.6", "s", "", "mm");

    /** Table 9. */
    static double depth(double energy, boolean old) {
        double[] depths = old ? OLD : YOUNG;
        int row = 0;
        while (row + 1 < ENERGIES.length && energy >= ENERGIES[row + 1]) {
            row++;
        }
        if (energy < ENERGIES[0] || depths[row] == 0) {
            return 0;
        }
        return row + 1 == ENERGIES.length
                ? depths[row]
                : depths[row]
                        + (depths[row + 1] - depths[row])
                                * (energy - ENERGIES[row])
                                / (ENERGIES[row + 1] - ENERGIES[row]);
    }

    /** Table 10. */
    static double safeDistance(double energy) {
        return DISTANCES[
                (int) Math.min(
                        DISTANCES.length - 1,
                        Arrays.stream(ENERGIES)
                                .filter(listed -> listed < energy)
                                .count())];
    }

    @Override
    public Info info() {
        return INFO;
    }

    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        return grid.range(Dimension.ENERGY, 1000, 8500, 500).stream()
                .map(energy -> new Treatment(INFO.id(), Map.of(Dimension.ENERGY, energy)))
                .toList();
    }

    @Override
    public Text summary(Treatment treatment) {
        return Phrases.energy(treatment);
    }

    @Override
    public LoessWorks works(Setting setting, Treatment treatment) {
        double energy = treatment.get(Dimension.ENERGY);
        return new Tamped(setting, energy, depth(energy, setting.basis().get(Factor.LOESS_OLD) > 0));
    }

    private record Tamped(Setting setting, double energy, double depth) implements LoessWorks {

        private boolean nearBuildings() {
            return setting.section().flags().contains(SiteZone.Flag.NEAR_STRUCTURE);
        }

        private boolean trenched() {
            return nearBuildings()
                    && setting.basis().find(Factor.BUILDING_DISTANCE).orElse(0) < safeDistance(energy);
        }

        @Override
        public void checkLayout(Assessment assessment) {
            assessment.step(SET, energy < 2000 ? 50 : energy <= 4000 ? 100 : 200);
            assessment.check(LEAST_ENERGY, energy, 1000);
            assessment.check(DEPTH, depth, 8);
            if (nearBuildings()) {
                assessment.attempt(DISTANCE, () -> {
                    double distance = Needs.factor(setting.basis(), Factor.BUILDING_DISTANCE);
                    if (trenched()) {
                        assessment.note(
                                "距离不足，已计入深度不小于 2 m 的减振沟。",
                                "It is too near, so a trench at least 2 m deep is included.");
                    }
                    assessment.check(DISTANCE, distance, safeDistance(energy));
                });
            }
        }

        @Override
        public void checkGround(Site site, double base, Assessment assessment) {
            LoessCode.checkAboveWater(site, base + depth, assessment);
            assessment.attempt(WETTEST, () -> {
                Needs needs = new Needs();
                DoubleSummaryStatistics water = site.profile().beds().stream()
                        .filter(bed -> bed.within(base, base + depth) > 0
                                && !bed.layer().kind().drainsFreely())
                        .mapToDouble(bed -> needs.of(bed.layer(), SoilParameter.WATER_CONTENT))
                        .summaryStatistics();
                needs.verify();
                if (water.getCount() > 0) {
                    assessment.check(DRIEST, water.getMin(), 8);
                    assessment.check(WETTEST, water.getMax(), 24);
                }
            });
        }

        @Override
        public void measure(Bill bill) {
            double area = LoessWorks.area(setting);
            bill.add(PayItem.TAMPING, area * energy / 1000);
            bill.add(PayItem.STABILISED_SOIL, area * CAP);
            bill.add(PayItem.VIBRATION_TRENCH, trenched() ? area / LoessWorks.width(setting) : 0);
        }

        @Override
        public Layout layout() {
            double base = UnderlyingLayer.base(setting.section());
            double width = LoessWorks.width(setting);
            return LoessWorks.capped(
                    setting,
                    GridPattern.TRIANGULAR,
                    Element.layer(new Text("有效处理深度", "effective depth"), base, base + depth, width),
                    new Element(
                            Element.Kind.TAMPING_POINT,
                            new Text("夯点", "tamping points"),
                            base,
                            base,
                            width,
                            TAMPER,
                            2 * TAMPER,
                            GridPattern.TRIANGULAR));
        }
    }
}
