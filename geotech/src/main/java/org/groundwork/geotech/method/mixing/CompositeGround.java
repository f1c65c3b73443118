package org.groundwork.geotech.method.mixing;

import java.util.List;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.method.EquivalentBlock;
import org.groundwork.geotech.method.Shaft;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.settlement.Compression;
import org.groundwork.geotech.site.Site;

/** The compression of ground with mixing piles and of the ground below them (DB33/T 904 9.2.7.3 to 9.2.7.5). */
final class CompositeGround implements Compression {
    private static final Formula PILE_MODULUS =
            Formula.of("桩体压缩模量", "modulus of a pile", "9.2.7.4 (34)", "E_p", "83.4 × [q_u]", "MPa");
    private static final Formula PILES_SHARE = Formula.of(
            "复合模量中桩的部分；加固区 ΔS = Δp·h / (m·Ep + (1 − m)·Es)",
            "the piles' part of the modulus; among them ΔS = Δp·h / (m·Ep + (1 − m)·Es)",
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

    private final List<Column.Sublayer> sublayers;
    private final double[] belowTips;
    private final EquivalentBlock block;
    private final double replacement;
    private final double strength;
    private final double factor;

    /** The piles' unconfined strength is in MPa. */
    CompositeGround(Site site, Shaft shaft, double replacement, double strength) {
        this.replacement = replacement;
        this.strength = strength;
        sublayers = site.column().sublayers();
        belowTips = site.influenceBelow(shaft.length());
        block = new EquivalentBlock(site.embankment().loadedWidth(), shaft.length(), shaft.meanFriction());
        factor = site.basis().get(Factor.MIXING_SETTLEMENT_FACTOR);
    }

    /** Equation 33, in any one unit. */
    static double modulus(double replacement, double pile, double soil) {
        return replacement * pile + (1 - replacement) * soil;
    }

    private double pileModulus() {
        return 83.4 * strength;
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
            settlement = alone > 0 ? stress * among / modulus(replacement, pileModulus(), stress * among / alone) : 0;
        }
        if (among < slice.thickness()) {
            settlement +=
                    factor * slice.compress(belowTips[sublayer] * block.pressure(load), slice.thickness() - among);
        }
        return settlement;
    }

    @Override
    public void explain(Assessment assessment, double load) {
        assessment.step(PILE_MODULUS, pileModulus(), strength);
        assessment.step(PILES_SHARE, replacement * pileModulus(), replacement, pileModulus());
        block.explain(assessment, load);
        assessment.step(FACTOR, factor);
    }
}
