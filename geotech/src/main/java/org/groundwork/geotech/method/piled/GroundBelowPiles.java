package org.groundwork.geotech.method.piled;

import java.util.List;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.method.EquivalentBlock;
import org.groundwork.geotech.method.Shaft;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.settlement.Compression;
import org.groundwork.geotech.site.Site;

/**
 * The compression of the ground below rigid piles (DB33/T 904 10.2.11). The piles' share of the load acts at their
 * tips through an equivalent block; the soil's share spreads from the surface. The ground between them adds nothing.
 */
final class GroundBelowPiles implements Compression {
    private static final Formula ON_PILES =
            Formula.of("桩承担的平均压力", "pressure carried by the piles", "10.2.11", "p_p", "[η] × [p]", "kPa");
    private static final Formula FACTOR = Formula.of(
            "桩基沉降经验系数；桩端以下 Δp 按式 (52)，ΔS = ψp·Δp·h / Es",
            "factor below the tips, where Δp is by equation 52 and ΔS = ψp·Δp·h / Es",
            "10.2.11 (51)",
            "ψ_p",
            "",
            "");

    private final List<Column.Sublayer> sublayers;
    private final double[] belowTips;
    private final EquivalentBlock block;
    private final double share;
    private final double factor;

    GroundBelowPiles(Site site, Shaft shaft, double share) {
        this.share = share;
        sublayers = site.column().sublayers();
        belowTips = site.influenceBelow(shaft.length());
        block = new EquivalentBlock(site.embankment().loadedWidth(), shaft.length(), shaft.meanFriction() / 2);
        factor = site.basis().get(Factor.PILE_SETTLEMENT_FACTOR);
    }

    @Override
    public double treatedDepth() {
        return block.depth();
    }

    @Override
    public double stress(int sublayer, double load) {
        Column.Sublayer slice = sublayers.get(sublayer);
        return slice.bottom() <= block.depth()
                ? 0
                : belowTips[sublayer] * block.pressure(share * load) + (1 - share) * load * slice.influence();
    }

    @Override
    public double compress(int sublayer, double load) {
        Column.Sublayer slice = sublayers.get(sublayer);
        return factor * slice.compress(stress(sublayer, load), slice.bottom() - Math.max(slice.top(), block.depth()));
    }

    @Override
    public void explain(Assessment assessment, double load) {
        block.explain(assessment, assessment.step(ON_PILES, share * load, share, load));
        assessment.step(FACTOR, factor);
    }
}
