package org.groundwork.geotech.method.shanghai.general;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Performance;
import org.groundwork.geotech.method.Appraisal;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.site.StabilityChecks;
import org.groundwork.geotech.stability.Circle;
import org.groundwork.geotech.stability.Slip;
import org.jspecify.annotations.Nullable;

/** One size checked at every hole for bearing, settlement and stability, as 3.0.4 asks. */
final class RemedyAppraisal extends Appraisal {
    private static final Requirement FINAL =
            Standard.SHANGHAI.atMost(Obligation.SHALL, "3.0.4", "settlement.final", "最终沉降", "final settlement", "mm");
    private static final Requirement REMAINING = Standard.SHANGHAI.atMost(
            Obligation.SHALL,
            "5.1.3",
            "settlement.post-construction",
            "预压后的剩余沉降",
            "settlement that remains after preloading",
            "mm");
    private static final Requirement EXPLORED = Standard.SHANGHAI.atMost(
            Obligation.SHALL, "3.0.1", "detail.explored-depth", "处理深度在钻孔深度之内", "treatment within the hole", "m");
    private static final Requirement COMPRESSIBLE = Standard.SHANGHAI.atMost(
            Obligation.ADVISORY,
            "3.0.1",
            "ground.explored-depth",
            "压缩层在钻孔深度之内",
            "compressible depth within the hole",
            "m");

    /** So many failed circles are kept for each load case. */
    private static final int REMEMBERED = 6;

    private final Remedy remedy;
    private final double sheets;
    private final List<Subsoil> soils;
    private final List<Remedy.Settled> settlements = new ArrayList<>();
    private final List<Figures.Slip> slips = new ArrayList<>();
    private int governing;

    RemedyAppraisal(Remedy remedy, double sheets, Depth depth) {
        super(depth);
        this.remedy = remedy;
        this.sheets = sheets;
        soils = Subsoil.under(remedy.works());
        remedy.checkLayout(assess(null));
        for (int i = 0; i < soils.size() && wanted(); i++) {
            Subsoil soil = soils.get(i);
            Assessment assessment = assess(soil.site());
            if (!soil.profile().endsOnRock() && remedy.reach() > soil.profile().depth()) {
                assessment.check(EXPLORED, remedy.reach(), soil.profile().depth());
            }
            soil.site().checkClassified(assessment);
            checkSettlement(soil, assessment);
            if (wanted()) {
                remedy.checkGround(soil, assessment);
            }
            if (sheets > 0 && wanted()) {
                assessment.attempt(
                        SlipCase.SERVICE,
                        () -> remedy.slipCases(soil).stream()
                                .filter(load -> load.fill() > 0)
                                .max(Comparator.comparingDouble(load -> load.fill() + load.live()))
                                .ifPresent(load -> BasalSheets.check(soil, load, assessment)));
            }
        }
    }

    private void checkSettlement(Subsoil soil, Assessment assessment) {
        Requirement requirement = remedy.preloaded() ? REMAINING : FINAL;
        assessment.attempt(requirement, () -> {
            Needs needs = soil.site().needs();
            double allowed = remedy.works().allowableSettlement(needs);
            Remedy.Settled settled = remedy.settle(soil, needs, assessment);
            needs.verify();
            assessment.check(requirement, settled.remaining(), allowed);
            settlements.add(settled);
            if (settled.remaining() > settlements.get(governing).remaining()) {
                governing = settlements.size() - 1;
            }
            if (soil.compressibleDepth() > soil.profile().depth() + 1e-6) {
                assessment.note("孔底以下按最后一层土延续计算。", "The last layer is continued below the hole.");
                assessment.check(
                        COMPRESSIBLE, soil.compressibleDepth(), soil.profile().depth());
            }
        });
    }

    /** The circles on which cheaper sizes failed are tried first; only a size that survives them is searched. */
    @Override
    public double screenSlips(List<StabilityChecks> stability) {
        record Pending(CircleCheck check, List<Circle> failed) {}
        List<Pending> pending = new ArrayList<>();
        for (Subsoil soil : soils) {
            List<SlipCase> cases = remedy.slipCases(soil);
            for (int i = cases.size() - 1; i >= 0; i--) {
                Pending next = new Pending(new CircleCheck(soil, cases.get(i), sheets), soil.failedCircles(i));
                for (Circle circle : next.failed) {
                    double ratio = next.check.on(circle) / next.check.required();
                    if (ratio < 1) {
                        return ratio;
                    }
                }
                pending.add(next);
            }
        }
        double least = Double.POSITIVE_INFINITY;
        for (Pending next : pending) {
            Optional<Slip> slip = next.check.critical();
            least = Math.min(least, slip.map(Slip::safetyFactor).orElse(0.0) / next.check.required());
            if (least < 1) {
                slip.map(Slip::arc).ifPresent(arc -> next.failed.add(0, arc.circle()));
                next.failed
                        .subList(Math.min(REMEMBERED, next.failed.size()), next.failed.size())
                        .clear();
                break;
            }
        }
        return least;
    }

    @Override
    public void complete() {
        for (Subsoil soil : soils) {
            Assessment assessment = assess(soil.site());
            assessment.attempt(remedy.preloaded() ? SlipCase.LOADING : SlipCase.SERVICE, () -> {
                for (SlipCase load : remedy.slipCases(soil)) {
                    CircleCheck check = new CircleCheck(soil, load, sheets);
                    check.critical()
                            .ifPresentOrElse(
                                    slip -> slips.add(check.record(slip, assessment)),
                                    () -> assessment.unmet(load.check()));
                }
            });
        }
    }

    @Override
    public boolean priced() {
        return settlements.size() == soils.size();
    }

    @Override
    public Site site() {
        return soils.get(priced() ? governing : 0).site();
    }

    /** Fill and yards are made up by the mean settlement of the holes, taken as two thirds of that at the centre. */
    @Override
    public Bill bill() {
        Works works = remedy.works();
        Bill bill = new Bill(works.setting());
        remedy.measure(bill);
        BasalSheets.measure(works, sheets, bill);
        if (priced() && (works.heaped() || remedy.preloaded())) {
            double sunk = settlements.stream()
                    .mapToDouble(Remedy.Settled::total)
                    .average()
                    .orElse(0);
            bill.add(PayItem.SETTLEMENT_FILL, 2 * sunk / 3000 * works.area(0));
        }
        return bill;
    }

    @Override
    public Performance performance() {
        Double safety = slips.stream()
                .map(Figures.Slip::safetyFactor)
                .min(Comparator.naturalOrder())
                .orElse(null);
        if (!priced()) {
            return new Performance(null, null, safety);
        }
        return new Performance(
                settlements.get(governing).total(), settlements.get(governing).remaining(), safety);
    }

    @Override
    public Layout layout() {
        return sheets > 0 ? remedy.layout().with(BasalSheets.elements(remedy.works(), sheets)) : remedy.layout();
    }

    @Override
    public @Nullable Figures figures() {
        if (!priced() || (slips.isEmpty() && !remedy.preloaded())) {
            return null;
        }
        Map<String, Figures.Slip> worst = new TreeMap<>();
        slips.forEach(slip -> worst.merge(slip.check(), slip, (a, b) -> b.safetyFactor() < a.safetyFactor() ? b : a));
        Remedy.Settled settled = settlements.get(governing);
        return new Figures(settled.history(), settled.endDay(), List.of(), List.copyOf(worst.values()), List.of());
    }
}
