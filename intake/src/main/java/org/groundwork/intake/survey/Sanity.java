package org.groundwork.intake.survey;

import java.util.HashSet;
import java.util.Set;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.intake.Place;
import org.groundwork.intake.Problem;
import org.groundwork.intake.Survey;
import org.groundwork.intake.sheet.Findings;

/** Checks that joined records agree with each other and with physics. */
final class Sanity {
    private static final double WATER = 9.81;
    private static final double GRAVITY_TOLERANCE = 0.05;
    private static final double DEPTH_TOLERANCE = 0.05;

    private Sanity() {}

    /** Gaps and overlaps, which can refuse a file. */
    static void checkStrata(Contents all, Findings findings) {
        Logs logs = new Logs(all.strata);
        for (String hole : logs.holes()) {
            logs.faults(
                    hole,
                    (place, fault) -> findings.add(
                            all.delivered.contains(place.file()) ? Problem.Severity.WARNING : Problem.Severity.ERROR,
                            place,
                            null,
                            fault));
        }
    }

    /** What is only doubtful. */
    static void warn(Contents all, Findings findings) {
        Logs logs = new Logs(all.strata);
        for (Survey.Borehole hole : all.holes) {
            double logged = logs.depth(hole.id());
            if (hole.depth() != null && logged > 0 && Math.abs(logged - hole.depth()) > DEPTH_TOLERANCE) {
                findings.warn(
                        hole.place(),
                        "钻孔 %s 的孔深为 %s m，而地层到 %s m",
                        "hole %s is %s m deep, but its strata go to %s m",
                        hole.id(),
                        hole.depth(),
                        logged);
            }
        }
        Magnitudes.check(all.samples, logs, findings);
        Set<String> told = new HashSet<>();
        for (Survey.Sample sample : all.samples) {
            if (!sample.values().isEmpty() || sample.curve() != null) {
                inStrata(logs, sample.hole(), sample.testDepth(), sample.place(), told, findings);
                phases(sample, findings);
            }
        }
        all.fieldTests.forEach(test -> inStrata(logs, test.hole(), test.depth(), test.place(), told, findings));
    }

    private static void inStrata(
            Logs logs, String hole, double depth, Place place, Set<String> told, Findings findings) {
        if (!logs.holes().isEmpty() && depth > logs.depth(hole) && told.add(place.file() + place.sheet() + hole)) {
            findings.warn(
                    place,
                    "钻孔 %s 的地层只到 %s m：%s m 处及其他更深的试验不属于任何地层，不参加统计",
                    "the strata of hole %s end at %s m: the test at %s m, and any other below them, is in no layer and is not counted",
                    hole,
                    logs.depth(hole),
                    depth);
        }
    }

    /** e = Gs (1 + w) γw / γ − 1. Without a measured Gs, only what no soil from peat to heavy clay can give is told. */
    private static void phases(Survey.Sample sample, Findings findings) {
        Double water = sample.values().get(SoilParameter.WATER_CONTENT);
        Double ratio = sample.values().get(SoilParameter.VOID_RATIO);
        Double weight = sample.values().get(SoilParameter.UNIT_WEIGHT);
        Double gravity = sample.values().get(SoilParameter.SPECIFIC_GRAVITY);
        if (water == null || ratio == null || weight == null) {
            return;
        }
        double implied = (1 + ratio) * weight / WATER / (1 + water / 100);
        boolean wrong =
                gravity == null ? implied < 1.2 || implied > 3.2 : Math.abs(implied / gravity - 1) > GRAVITY_TOLERANCE;
        if (wrong) {
            findings.warn(
                    sample.place(),
                    "土样 %s 的孔隙比 %s 与含水率 %s %%、重度 %s kN/m³ 不符（由此算得土粒比重 %s）",
                    "sample %s: a void ratio of %s does not fit %s %% of water and %s kN/m³ (the specific gravity would be %s)",
                    sample.id(),
                    ratio,
                    water,
                    weight,
                    implied);
        }
    }
}
