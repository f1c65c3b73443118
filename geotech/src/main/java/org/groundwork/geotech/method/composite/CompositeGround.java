package org.groundwork.geotech.method.composite;

import java.util.List;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.EquivalentBlock;
import org.groundwork.geotech.method.Shaft;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.settlement.Compression;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Site;

/** The compression of ground with flexible piles and of the ground below them (DB33/T 904 9.2.7.3 to 9.2.7.5). */
public final class CompositeGround implements Compression {
    private static final Formula PILES_SHARE = Formula.of(
            "复合模量中桩的部分（桩顶处）；加固区 ΔS = Δp·h / (m·Ep + (1 − m)·Es)",
            "the piles' part of the modulus, at their top; among them ΔS = Δp·h / (m·Ep + (1 − m)·Es)",
            "9.2.7.4 (33)",
            "mE_p",
            "[m] × [E_p]",
            "MPa");
    private static final Formula FACTOR = Formula.of(
            "下卧层经验系数；下卧层 ΔS = ψ·Δp·h / Es",
            "factor below the piles, where ΔS = ψ·Δp·h / Es",
            "9.2.7.5 (35)",
            "ψ",
            "",
            "");

    /** A pile's modulus in MPa. */
    @FunctionalInterface
    public interface Modulus {
        /** Where the soil beside it has an effective stress in kPa; any working goes to the assessment. */
        double at(double soilStress, Assessment assessment);
    }

    private final List<Column.Sublayer> sublayers;
    private final double[] belowTips;
    private final EquivalentBlock block;
    private final double replacement;
    private final Modulus pile;
    private final double factor;
    private final Assessment silent = Assessment.silent();

    public CompositeGround(Site site, Shaft shaft, double replacement, Modulus pile) {
        this.replacement = replacement;
        this.pile = pile;
        sublayers = site.column().sublayers();
        belowTips = site.influenceBelow(shaft.length());
        block = new EquivalentBlock(site.embankment().loadedWidth(), shaft.length(), shaft.meanFriction());
        factor = site.basis().get(Factor.MIXING_SETTLEMENT_FACTOR);
    }

    /** @throws NotEvaluated if a layer lacks its shaft friction, or what settlement needs */
    public static FinalSettlement settlement(Site site, double length, double replacement, Modulus pile) {
        Needs needs = new Needs();
        Shaft shaft = Shaft.of(site.profile(), length, SoilParameter.MIXING_PILE_FRICTION, needs);
        needs.verify();
        return FinalSettlement.treated(site, new CompositeGround(site, shaft, replacement, pile));
    }

    /** Equation 33, in any one unit. */
    public static double modulus(double replacement, double pile, double soil) {
        return replacement * pile + (1 - replacement) * soil;
    }

    @Override
    public double treatedDepth() {
        return block.depth();
    }

    @Override
    public double stress(int sublayer, double load) {
        Column.Sublayer slice = sublayers.get(sublayer);
        return slice.middle() < block.depth() ? slice.influence() * load : belowTips[sublayer] * block.pressure(load);
    }

    @Override
    public double compress(int sublayer, double load) {
        Column.Sublayer slice = sublayers.get(sublayer);
        double among = Math.max(0, Math.min(slice.bottom(), block.depth()) - slice.top());
        double settlement = 0;
        if (among > 0) {
            double stress = slice.influence() * load;
            double alone = slice.compress(stress, among);
            if (alone > 0) {
                settlement =
                        stress * among / modulus(replacement, pile.at(slice.initial(), silent), stress * among / alone);
            }
        }
        if (among < slice.thickness()) {
            settlement +=
                    factor * slice.compress(belowTips[sublayer] * block.pressure(load), slice.thickness() - among);
        }
        return settlement;
    }

    @Override
    public void explain(Assessment assessment, double load) {
        double modulus = pile.at(sublayers.isEmpty() ? 0 : sublayers.get(0).initial(), assessment);
        assessment.step(PILES_SHARE, replacement * modulus, replacement, modulus);
        block.explain(assessment, load);
        assessment.step(FACTOR, factor);
    }
}
