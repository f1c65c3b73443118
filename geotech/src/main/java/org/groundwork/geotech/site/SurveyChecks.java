package org.groundwork.geotech.site;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/** Whether the survey is enough for a method: DB33/T 904 Table 4 and Appendix E. Both warn, as the standard allows less. */
public final class SurveyChecks {

    /** The rows of Table E.1, with the tests that each requires beyond those that all do. */
    public enum Family {
        SHALLOW,
        DRAINAGE(Test.CONSOLIDATION, Test.PERMEABILITY, Test.SENSITIVITY),
        MIXING(Test.TRIAXIAL, Test.UNCONFINED, Test.ORGANIC),
        LIGHTWEIGHT(Test.CONSOLIDATION),
        PILED(Test.TRIAXIAL, Test.UNCONFINED),
        JET_GROUTING(Test.TRIAXIAL, Test.UNCONFINED, Test.SENSITIVITY, Test.ORGANIC),
        COMPACTION(Test.CONSOLIDATION, Test.PERMEABILITY, Test.UNCONFINED, Test.SENSITIVITY);

        @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list
        private final List<Test> tests;

        Family(Test... own) {
            tests = Stream.concat(
                            Stream.of(Test.values()).takeWhile(test -> test != Test.CONSOLIDATION), Stream.of(own))
                    .toList();
        }
    }

    private enum Test {
        WATER,
        DENSITY,
        GRAVITY,
        LIMITS,
        COMPRESSION,
        QUICK_SHEAR,
        CONSOLIDATION,
        TRIAXIAL,
        PERMEABILITY,
        UNCONFINED,
        SENSITIVITY,
        ORGANIC;

        /** Any of which shows that the test was made. */
        List<SoilParameter> results() {
            return switch (this) {
                case WATER -> List.of(SoilParameter.WATER_CONTENT);
                case DENSITY -> List.of(SoilParameter.UNIT_WEIGHT);
                case GRAVITY -> List.of(SoilParameter.SPECIFIC_GRAVITY);
                case LIMITS -> List.of(SoilParameter.PLASTICITY_INDEX, SoilParameter.LIQUID_LIMIT);
                case COMPRESSION ->
                    List.of(
                            SoilParameter.COMPRESSION_MODULUS,
                            SoilParameter.COMPRESSION_COEFFICIENT,
                            SoilParameter.COMPRESSION_INDEX);
                case QUICK_SHEAR -> List.of(SoilParameter.QUICK_COHESION);
                case CONSOLIDATION -> List.of(SoilParameter.VERTICAL_CONSOLIDATION);
                case TRIAXIAL ->
                    List.of(SoilParameter.UU_COHESION, SoilParameter.CU_COHESION, SoilParameter.EFFECTIVE_FRICTION);
                case PERMEABILITY ->
                    List.of(SoilParameter.VERTICAL_PERMEABILITY, SoilParameter.HORIZONTAL_PERMEABILITY);
                case UNCONFINED -> List.of(SoilParameter.UNCONFINED_STRENGTH);
                case SENSITIVITY -> List.of(SoilParameter.SENSITIVITY);
                case ORGANIC -> List.of(SoilParameter.ORGANIC_CONTENT);
            };
        }

        boolean madeOn(Layer layer) {
            return (this == COMPRESSION && layer.curve() != null)
                    || results().stream().anyMatch(layer::has);
        }
    }

    private static final Requirement SPACING = Standard.DB33.atMost(
            Obligation.ADVISORY, "5.2.6", "detail.hole-spacing", "钻孔纵向间距", "spacing of the holes", "m");
    private static final Requirement TESTS = Standard.DB33.atMost(
            Obligation.ADVISORY, "E.1", "detail.tests", "该方法必做而缺少的试验项数", "required tests that are lacking", "");

    private SurveyChecks() {}

    /** Makes no check where there is no soft soil. The family is null for a method that Table E.1 does not list. */
    public static void check(Setting setting, @Nullable Family family, Assessment assessment) {
        if (setting.softBottom() == 0) {
            return;
        }
        double[] stations = setting.sites().stream()
                .mapToDouble(site -> site.profile().hole().station())
                .sorted()
                .toArray();
        Section section = setting.section();
        // Beyond the last hole, half of the spacing may be left.
        double widest =
                2 * Math.max(0, Math.max(stations[0] - section.from(), section.to() - stations[stations.length - 1]));
        for (int i = 1; i < stations.length; i++) {
            widest = Math.max(widest, stations[i] - stations[i - 1]);
        }
        assessment.check(
                SPACING, widest, setting.basis().find(Factor.HOLE_SPACING).orElse(tableSpacing(setting)));
        if (family == null) {
            return;
        }
        Set<Text> lacking = new LinkedHashSet<>();
        for (Site site : setting.sites()) {
            for (Profile.Bed bed : site.profile().beds()) {
                family.tests.stream()
                        .filter(test -> bed.soft() && !test.madeOn(bed.layer()))
                        .forEach(test -> lacking.add(new Text("第 %s 层%s", "layer %s %s")
                                .with(bed.layer().code(), test.results().get(0).label())));
            }
        }
        if (!lacking.isEmpty()) {
            assessment.note("缺少：%s。", "Lacking: %s.", Text.list(List.copyOf(lacking)));
        }
        assessment.check(TESTS, lacking.size(), 0);
    }

    /** For construction drawings on a complex site; the low end at a bridge or above the limiting height. */
    private static double tableSpacing(Setting setting) {
        RoadClass road = setting.basis().roadClass();
        boolean close = setting.section().kind() == SectionKind.BRIDGE_APPROACH
                || setting.section().fillHeight() > setting.limitingHeight().orElse(Double.POSITIVE_INFINITY);
        if (road.isTop()) {
            return close ? 250 : 400;
        }
        return road.isMajor() ? (close ? 400 : 500) : (close ? 500 : 1000);
    }
}
