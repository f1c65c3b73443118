package org.groundwork.geotech.method.shanghai.columns;

import java.util.List;
import java.util.OptionalDouble;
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
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.shanghai.general.DesignBearing;
import org.groundwork.geotech.method.shanghai.general.Remedy;
import org.groundwork.geotech.method.shanghai.general.SlipCase;
import org.groundwork.geotech.method.shanghai.general.SlipReach;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.groundwork.geotech.method.shanghai.general.Summation;
import org.groundwork.geotech.method.shanghai.general.TestedZone;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.text.Text;

/** One size of stone columns, sand columns or tamped piers (6.2.6, 7.2). Units are m and kPa. */
record ColumnGround(Works works, GranularColumns.Kind kind, double diameter, double spacing, double length)
        implements Remedy {
    /** The stone over the heads (7.2.14). */
    private static final double BLANKET = 0.3;

    private static final Requirement SHORTEST = Standard.SHANGHAI.atLeast(
            Obligation.SHOULD, "7.2.9", "detail.column-length", "最小桩长", "least length of a column", "m");
    private static final Requirement PAST_SLIP = Standard.SHANGHAI.atLeast(
            Obligation.SHALL,
            "7.2.9",
            "detail.columns-past-slip",
            "桩长达到最危险滑动面以下 2 m",
            "columns 2 m below the slip surface",
            "m");
    private static final Requirement LIQUEFACTION = Standard.SHANGHAI.atLeast(
            Obligation.SHALL, "7.2.9", "ground.liquefiable-depth", "抗震处理深度", "depth treated against liquefaction", "m");
    private static final Requirement WIDEST = Standard.SHANGHAI.atMost(
            Obligation.SHOULD, "7.2.10", "detail.column-spacing", "桩距与桩径之比", "spacing over diameter", "");
    private static final Requirement DENSE = Standard.SHANGHAI.atMost(
            Obligation.SHALL, "7.2.10", "ground.densified", "挤密砂土、粉性土的桩距", "spacing that densifies sand and silt", "m");
    private static final Requirement PIER_DEPTH =
            Standard.SHANGHAI.atMost(Obligation.SHOULD, "6.2.6", "detail.pier-depth", "置换墩深度", "depth of a pier", "m");
    private static final Requirement PIER_SPACING = Standard.SHANGHAI.atMost(
            Obligation.SHOULD, "6.2.6", "detail.pier-spacing", "墩距与墩径之比", "spacing of piers over their diameter", "");

    private static final Formula STIFFENING = Formula.of(
            "复合土层模量提高倍数", "composite over natural modulus", "7.2.7-2", "E_sp/E_s", "1 + [m] × ([n] − 1)", "");

    private boolean piers() {
        return kind == GranularColumns.Kind.TAMPED;
    }

    private GridPattern pattern() {
        return piers() || works.footing() ? GridPattern.SQUARE : GridPattern.TRIANGULAR;
    }

    private double replacement(Assessment assessment) {
        return ColumnFormulas.replacement(pattern(), diameter, spacing, assessment);
    }

    /** Beyond the base (7.2.3): a column at a footing, a row at a tank, and two rows at fill. */
    private double margin() {
        double rows = works.footing() ? diameter : works.heaped() ? 2 * spacing : spacing;
        double liquefiable =
                works.setting().basis().find(Factor.SH_LIQUEFIABLE_DEPTH).orElse(0);
        return works.liquefiable() ? Math.max(rows, Math.max(5, liquefiable / 2)) : rows;
    }

    @Override
    public double reach() {
        return works.depth() + length;
    }

    private static boolean granular(Profile.Bed bed) {
        return bed.layer().kind().drainsFreely() || (bed.layer().kind() == SoilKind.SILT && !bed.soft());
    }

    private boolean inSand(Subsoil soil) {
        return soil.beds(works.depth(), reach()).stream().allMatch(ColumnGround::granular);
    }

    /** The least vane strength along a column: of the soft layers, or else of every cohesive one. */
    private double strength(Subsoil soil, Needs needs) {
        List<Profile.Bed> clays = soil.beds(works.depth(), reach()).stream()
                .filter(bed -> !granular(bed))
                .toList();
        boolean anySoft = clays.stream().anyMatch(Profile.Bed::soft);
        return clays.stream()
                .filter(bed -> bed.soft() || !anySoft)
                .mapToDouble(bed -> needs.of(bed.layer(), SoilParameter.VANE_STRENGTH))
                .min()
                .orElse(Double.NaN);
    }

    private double stressRatio(Subsoil soil, Needs needs) {
        OptionalDouble set = works.setting().basis().find(Factor.SH_STRESS_RATIO);
        if (set.isPresent()) {
            return set.getAsDouble();
        }
        return ColumnFormulas.stressRatio(strength(soil, needs))
                .orElseGet(() -> works.factor(Factor.SH_STRESS_RATIO, needs));
    }

    private TestedZone densified() {
        return new TestedZone(works.depth(), reach(), SoilParameter.DENSIFIED_BEARING, SoilParameter.DENSIFIED_MODULUS);
    }

    @Override
    public void checkLayout(Assessment assessment) {
        if (piers()) {
            assessment.check(PIER_DEPTH, reach(), 7);
            assessment.check(PIER_SPACING, spacing / diameter, 3);
            return;
        }
        assessment.check(SHORTEST, length, 4);
        checkLiquefaction(works, reach(), assessment);
    }

    static void checkLiquefaction(Works works, double reach, Assessment assessment) {
        if (works.liquefiable()) {
            assessment.attempt(LIQUEFACTION, () -> {
                Needs needs = new Needs();
                double depth = works.factor(Factor.SH_LIQUEFIABLE_DEPTH, needs);
                needs.verify();
                assessment.check(LIQUEFACTION, reach, depth);
            });
        }
    }

    @Override
    public void checkGround(Subsoil soil, Assessment assessment) {
        boolean sand = !piers() && inSand(soil);
        if (!piers()) {
            assessment.check(WIDEST, spacing / diameter, sand ? 4.5 : 3);
            SlipReach.check(PAST_SLIP, soil, reach(), assessment);
            if (sand || works.liquefiable()) {
                soil.beds(works.depth(), reach()).stream()
                        .filter(bed -> bed.layer().kind() == SoilKind.SAND
                                || bed.layer().kind() == SoilKind.SILT)
                        .forEach(bed -> assessment.attempt(DENSE, () -> checkDensified(bed.layer(), assessment)));
            }
        }
        if (sand) {
            densified().checkBearing(soil, DesignBearing.Capacity.NATURAL, assessment);
            return;
        }
        assessment.attempt(
                DesignBearing.BASE, () -> DesignBearing.checkBase(works, bearing(soil, assessment), assessment));
        DesignBearing.checkBelow(soil, reach(), 0, assessment);
    }

    /** Piers in soft clay carry the load alone (6.2.6). */
    private double bearing(Subsoil soil, Assessment assessment) {
        Needs needs = soil.site().needs();
        double column = piers()
                ? works.factor(Factor.SH_PIER_BEARING, needs)
                : ColumnFormulas.columnBearing(
                        strength(soil, needs), works.factor(Factor.SH_COLUMN_FRICTION), assessment);
        boolean alone = piers()
                && soil.beds(works.depth(), reach()).stream()
                        .anyMatch(bed -> bed.soft() && bed.layer().kind() != SoilKind.SILT);
        double between = alone ? 0 : DesignBearing.betweenPiles(soil, reach(), needs, assessment);
        needs.verify();
        return ColumnFormulas.compositeBearing(replacement(assessment), column, between, assessment);
    }

    private void checkDensified(Layer layer, Assessment assessment) {
        Needs needs = new Needs();
        double before = needs.of(layer, SoilParameter.VOID_RATIO);
        double loosest = needs.of(layer, SoilParameter.LOOSEST_VOID_RATIO);
        double densest = needs.of(layer, SoilParameter.DENSEST_VOID_RATIO);
        needs.verify();
        double density = works.factor(Factor.SH_RELATIVE_DENSITY);
        if (ColumnFormulas.wantedVoidRatio(loosest, densest, density, Assessment.silent()) < before) {
            double after = ColumnFormulas.wantedVoidRatio(loosest, densest, density, assessment);
            double widest = ColumnFormulas.densifyingSpacing(
                    pattern(), diameter, before, after, works.factor(Factor.SH_DENSIFICATION), assessment);
            assessment.note("第 %s 层。", "Layer %s.", layer.code());
            assessment.check(DENSE, spacing, widest);
        }
    }

    @Override
    public Settled settle(Subsoil soil, Needs needs, Assessment assessment) {
        if (!piers() && inSand(soil)) {
            return densified().settle(soil, needs, assessment);
        }
        double m = replacement(assessment);
        double n = stressRatio(soil, needs);
        double stiffening = assessment.step(STIFFENING, 1 + m * (n - 1), m, n);
        return Summation.of(
                soil,
                new Summation.Treated(works.depth(), reach(), 0, (layer, natural, wanted) -> stiffening * natural),
                needs,
                assessment);
    }

    /** Equation 7.2.8-1 of the commentary, in which the load gathers on the columns. */
    @Override
    public SlipCase.Zone strengthened(Subsoil soil) {
        double m = replacement(Assessment.silent());
        double stone = m * Math.tan(Math.toRadians(works.factor(Factor.SH_COLUMN_FRICTION)));
        return SlipCase.Zone.under(works, margin(), reach(), (bed, natural, depth, needs) -> {
            if (granular(bed)) {
                return natural;
            }
            double n = stressRatio(soil, needs);
            return new SlipCase.Shear(
                    (1 - m) * natural.cohesion(), (1 - m) * natural.friction() + stone, stone * n / (1 + m * (n - 1)));
        });
    }

    @Override
    public void measure(Bill bill) {
        double area = works.area(margin());
        int count = (int) Math.ceil(area / pattern().cellArea(spacing));
        double volume = count * Math.PI * diameter * diameter / 4 * length;
        bill.add(kind.item(), volume * works.factor(Factor.SH_FILLING), count);
        bill.add(PayItem.CUSHION, area * BLANKET);
    }

    @Override
    public Layout layout() {
        double width = works.width() + 2 * margin();
        return Remedy.layoutOf(
                BLANKET,
                List.of(
                        new Element(
                                Element.Kind.PILE,
                                kind.label(),
                                works.depth(),
                                reach(),
                                width,
                                diameter,
                                spacing,
                                pattern()),
                        Element.layer(
                                new Text("碎石垫层", "stone blanket"), works.depth() - BLANKET, works.depth(), width)));
    }
}
