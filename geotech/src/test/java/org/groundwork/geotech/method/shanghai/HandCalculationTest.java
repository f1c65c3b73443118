package org.groundwork.geotech.method.shanghai;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundwork.geotech.method.shanghai.ShanghaiSite.check;
import static org.groundwork.geotech.method.shanghai.ShanghaiSite.footing;
import static org.groundwork.geotech.method.shanghai.ShanghaiSite.on;
import static org.groundwork.geotech.method.shanghai.ShanghaiSite.piles;
import static org.groundwork.geotech.method.shanghai.ShanghaiSite.yard;

import java.util.Map;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.site.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each method on uniform clay under water (γ' = 8.19 kN/m³), against closed forms and hand calculations. */
class HandCalculationTest {
    private static final Map<Dimension, Double> NONE = Map.of();

    private static Setting wideYard(double depth) {
        return on(ShanghaiSite.clay(), depth, yard(900, 60), ShanghaiSite.basis());
    }

    @Test
    void aWideLoadCompressesInOneDimension() {
        assertThat(check(wideYard(10), "sh-none", NONE, "settlement.final").value())
                .isCloseTo(60 * 10 / 3.0, withinPercentage(0.1));
    }

    /** 6 kPa is a tenth of the self-weight at 7.3 m; DB33's 0.15 would stop at 4.9 m. */
    @Test
    void compressionIsSummedToATenthOfTheSelfWeight() {
        assertThat(check(on(yard(900, 6)), "sh-none", NONE, "settlement.final").value())
                .isCloseTo(6 * 7.3 / 3, within(1.0));
    }

    /** Fellenius: a strip on undrained clay fails on a circle at 5.52 c_u. */
    @Test
    void aYardSlidesAtTheClassicalLoad() {
        assertThat(check(on(yard(12, 100)), "sh-none", NONE, "stability.service")
                        .value())
                .isCloseTo(5.52 * 25 / 100, withinPercentage(1));
    }

    @Test
    void embedmentAddsItsOverburdenToTheBearing() {
        Check base = check(on(footing(80, null)), "sh-none", NONE, "bearing.base");
        assertThat(base.limit()).isCloseTo(78.19, within(0.01));
        assertThat(base.verdict()).isEqualTo(Verdict.FAIL);
    }

    /** The printed l − b would make α zero for this square footing, and l = l + 2h would leave the length alone. */
    @Test
    void aSquareFootingLoadsTheSoilUnderItsCushion() {
        Map<Dimension, Double> size = Map.of(Dimension.THICKNESS, 2.0);
        Check below = check(on(footing(140, null)), "sh-sand-cushion", size, "bearing.underlying");
        assertThat(below.value()).isCloseTo(0.25 * 140 + (20 - 9.81) * 2, within(0.01));
        assertThat(below.limit()).isCloseTo(70 + 3 * 8.19, within(0.01));
        assertThat(ShanghaiSite.appraise(on(footing(140, null)), new Treatment("sh-sand-cushion", size))
                        .bill()
                        .quantities())
                .anyMatch(quantity -> quantity.item() == PayItem.SH_SAND_CUSHION && quantity.amount() == 6 * 6 * 2);
    }

    /** K_a = 1/3, p = 78.8 kPa and q = 15.6 kPa, on a slope 6 m wide. */
    @Test
    void sheetsHoldACircleAndTheFillMaySlideOnThem() {
        Map<Dimension, Double> plain = Map.of(Dimension.THICKNESS, 0.5);
        Map<Dimension, Double> sheets = Map.of(Dimension.THICKNESS, 0.5, Dimension.GEOGRID_LAYERS, 3.0);
        assertThat(check(on(null), "sh-sand-cushion", sheets, "stability.service")
                        .value())
                .isGreaterThan(check(on(null), "sh-sand-cushion", plain, "stability.service")
                        .value());
        double held = 0.6 * 0.57735 * 78.8 * 6 / 2;
        double thrust = (78.8 / 2 + 15.6) * 4 / 3;
        assertThat(check(on(null), "sh-sand-cushion", sheets, "sliding.on-sheets")
                        .value())
                .isCloseTo(held / thrust, within(0.001));
        Setting thin = on(ShanghaiSite.clay(), 3, null, ShanghaiSite.basis());
        assertThat(check(thin, "sh-sand-cushion", sheets, "sliding.squeezing").value())
                .isCloseTo(8.14 * 25 / 94.4, within(0.001));
    }

    /** 2000 kN·m is a 20.4 t tamper from 10 m. With its weight in kN the depth would be 17.9 m. */
    @Test
    void theTamperIsWeighedInTonnes() {
        Setting sand = on(ShanghaiSite.sand(), 10, yard(900, 60), ShanghaiSite.basis());
        assertThat(check(sand, "sh-tamping", Map.of(Dimension.ENERGY, 2000.0), "settlement.final")
                        .value())
                .isCloseTo(60 * (5.711 / 9 + 4.289 / 8), withinPercentage(0.1));
        assertThat(check(wideYard(10), "sh-tamping", Map.of(Dimension.ENERGY, 2000.0), "detail.tamped-depth")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aPierShouldNotExceedSevenMetresAndCarriesSoftClayAlone() {
        assertThat(check(wideYard(10), "sh-dynamic-replacement", piles(1.2, 3, 8), "detail.pier-depth")
                        .verdict())
                .isEqualTo(Verdict.WARN);
        assertThat(check(wideYard(10), "sh-dynamic-replacement", piles(1.2, 3, 6), "detail.pier-depth")
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(check(wideYard(10), "sh-dynamic-replacement", piles(1.2, 3, 6), "bearing.base")
                        .limit())
                .isCloseTo(0.1253 * 300, within(0.05));
    }

    /** m = 0.2268 and n = 3. */
    @Test
    void stoneColumnsStiffenClayByTheirStressRatio() {
        assertThat(check(wideYard(10), "sh-stone-columns", piles(0.8, 1.6, 6), "settlement.final")
                        .value())
                .isCloseTo(20 * (6 / 1.4535 + 4), withinPercentage(0.1));
        Setting weak = on(
                Sample.with(ShanghaiSite.clay(), SoilParameter.VANE_STRENGTH, 15.0),
                10,
                yard(30, 60),
                ShanghaiSite.basis());
        assertThat(check(weak, "sh-stone-columns", piles(0.8, 1.6, 6), "settlement.final")
                        .verdict())
                .isEqualTo(Verdict.NOT_EVALUATED);
    }

    @Test
    void groutingLeavesItsCoverUntreated() {
        assertThat(check(
                                wideYard(10),
                                "sh-grouting",
                                Map.of(Dimension.SPACING, 1.0, Dimension.LENGTH, 8.0),
                                "settlement.final")
                        .value())
                .isCloseTo(60 * (4 / 3.0 + 6 / 6.0), withinPercentage(0.1));
    }

    /** A_p = 0.1963 and m = 0.2267. The soil gives 25.13 kN a metre, with no tip, and the pile 147.3 kN. */
    @ParameterizedTest
    @CsvSource({"4, 100.53", "10, 147.26"})
    void aMixingPileHasTheLesserUltimateLoadHalved(double length, double ultimate) {
        assertThat(check(wideYard(20), "sh-wet-mixing", piles(0.5, 1, length), "bearing.base")
                        .limit())
                .isCloseTo(ultimate / 2 / 0.866 + 0.5 * 0.7733 * 70, within(0.05));
    }

    @Test
    void mixingPilesShareTheirModulusByArea() {
        assertThat(check(wideYard(10), "sh-wet-mixing", piles(0.5, 1, 8), "settlement.final")
                        .value())
                .isCloseTo(60 * (8 / (0.2267 * 150 + 0.7733 * 3) + 2 / 3.0), withinPercentage(0.1));
    }

    /** 1.885 × 20 × 5 + 0.2827 × 140 = 228.1 kN, below the pile's 282.7 kN. */
    @Test
    void aJetPileHasATip() {
        assertThat(check(wideYard(20), "sh-jet-grouting", piles(0.6, 1.5, 5), "bearing.base")
                        .limit())
                .isCloseTo(228.1 / 2 / 1.9486 + 0.2 * 0.8549 * 70, within(0.05));
    }

    @Test
    void rootAndJackedPilesCarryTheirShare() {
        Map<Dimension, Double> size =
                Map.of(Dimension.DIAMETER, 0.2, Dimension.LENGTH, 10.0, Dimension.PILE_COUNT, 4.0);
        Check root = check(on(footing(120, null)), "sh-root-piles", size, "bearing.root-pile");
        assertThat(root.value()).isCloseTo(120, within(1e-9));
        assertThat(root.limit()).isCloseTo(62.83, within(0.01));
        assertThat(Sample.step(root, "R_t")).isCloseTo(0.6 * 62.83 + 0.3142 * 15.19, within(0.01));
        Check jacked = check(on(footing(80, 40.0)), "sh-jacked-piles", size, "bearing.jacked-pile");
        assertThat(jacked.value()).isCloseTo(40, within(1e-9));
        assertThat(jacked.limit()).isCloseTo((0.8 * 250 + 16) / 2, within(1e-9));
        Check reaction = check(on(footing(80, 40.0)), "sh-jacked-piles", size, "bearing.jacking-force");
        assertThat(reaction.value()).isCloseTo(162, within(1e-9));
        assertThat(reaction.limit()).isEqualTo(320);
    }

    @Test
    void aSettledBuildingGainsBearingAndSettlesOnlyUnderItsNewStoreys() {
        Setting settled = on(footing(80, 40.0));
        Setting settling = on(
                ShanghaiSite.clay(), 20, footing(80, 40.0), ShanghaiSite.basis().with(Factor.SH_OLD_DEGREE, 0.5));
        assertThat(check(settled, "sh-none", NONE, "bearing.base").limit()).isCloseTo(1.25 * 70 + 8.19, within(0.01));
        assertThat(check(settling, "sh-none", NONE, "bearing.base").limit()).isCloseTo(78.19, within(0.01));
        assertThat(check(settling, "sh-none", NONE, "settlement.final").value()
                        / check(settled, "sh-none", NONE, "settlement.final").value())
                .isCloseTo((40 + 71.81 / 2) / 40, within(0.001));
        assertThat(check(settled, "sh-enlarged-footing", Map.of(Dimension.ENLARGEMENT, 0.5), "bearing.base")
                        .value())
                .isCloseTo(20 + 100 * 4 / 9.0, within(1e-9));
    }
}
