package org.groundwork.geotech.method.piled;

import java.util.List;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.method.EquivalentBlock;
import org.groundwork.geotech.method.Shaft;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.settlement.Compression;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;

/**
 * The compression of the ground below rigid piles (DB33/T 904 10.2.11). The piles' share of the load reaches it by
 * Mindlin's solution if they are end-bearing, and otherwise through an equivalent block; the soil's share spreads from
 * the surface. The ground between the piles adds nothing.
 */
final class GroundBelowPiles implements Compression {
    private static final Formula ON_PILES =
            Formula.of("桩承担的平均压力", "pressure carried by the piles", "10.2.11", "p_p", "[η] × [p]", "kPa");
    private static final Formula TIP_SHARE = Formula.of(
            "端阻比；端承桩的附加应力按明德林解计算",
            "tip's share; end-bearing piles load the ground by Mindlin's solution",
            "10.2.11",
            "α",
            "",
            "");
    private static final Formula FACTOR = Formula.of(
            "桩基沉降经验系数；桩端以下 Δp 按式 (52)，ΔS = ψp·Δp·h / Es",
            "factor below the tips, where Δp is by equation 52 and ΔS = ψp·Δp·h / Es",
            "10.2.11 (51)",
            "ψ_p",
            "",
            "");

    private record Key(String hole, double diameter, double spacing, double length, double tipShare) {}

    private final List<Column.Sublayer> sublayers;
    private final double[] belowTips;
    private final EquivalentBlock block;
    private final double share;
    private final double factor;
    private final double tipShare;
    private final double diameter;
    private final double spacing;

    GroundBelowPiles(
            Setting setting, Site site, Shaft shaft, double share, double tipShare, double diameter, double spacing) {
        this.share = share;
        this.tipShare = tipShare;
        this.diameter = diameter;
        this.spacing = spacing;
        sublayers = site.column().sublayers();
        block = new EquivalentBlock(site.embankment().loadedWidth(), shaft.length(), shaft.meanFriction() / 2);
        factor = site.basis().get(Factor.PILE_SETTLEMENT_FACTOR);
        // Mindlin's sums are dear, so each is made when it is first needed, and kept for the other caps and preloads.
        belowTips = endBearing()
                ? setting.shared(
                        new Key(site.profile().hole().id(), diameter, spacing, shaft.length(), tipShare),
                        double[].class,
                        () -> new double[site.column().sublayers().size()])
                : site.influenceBelow(shaft.length());
    }

    private boolean endBearing() {
        return tipShare > 0.5;
    }

    @Override
    public double treatedDepth() {
        return block.depth();
    }

    @Override
    public double stress(int sublayer, double load) {
        Column.Sublayer slice = sublayers.get(sublayer);
        if (slice.bottom() <= block.depth() + 1e-9) {
            return 0;
        }
        if (endBearing() && belowTips[sublayer] == 0) {
            double middle =
                    Math.max((Math.max(slice.top(), block.depth()) + slice.bottom()) / 2, block.depth() + diameter / 2);
            belowTips[sublayer] = Mindlin.group(block.width(), spacing, diameter, block.depth(), tipShare, middle);
        }
        double fromPiles = endBearing() ? share * load : block.pressure(share * load);
        return belowTips[sublayer] * fromPiles + (1 - share) * load * slice.influence();
    }

    @Override
    public double compress(int sublayer, double load) {
        Column.Sublayer slice = sublayers.get(sublayer);
        return factor * slice.compress(stress(sublayer, load), slice.bottom() - Math.max(slice.top(), block.depth()));
    }

    @Override
    public void explain(Assessment assessment, double load) {
        double carried = assessment.step(ON_PILES, share * load, share, load);
        if (endBearing()) {
            assessment.step(TIP_SHARE, tipShare);
        } else {
            block.explain(assessment, carried);
        }
        assessment.step(FACTOR, factor);
    }
}
