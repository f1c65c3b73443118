package org.groundwork.geotech.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.NotEvaluated;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.settlement.Trapezoid;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/** A section's embankment on the ground of one hole. It caches what its sizes share, and is for one thread. */
public final class Site {
    private static final Requirement CLASSIFIED = Standard.DB33.atLeast(
            Obligation.SHALL, "4.1.1", "ground.soft-soil", "软土鉴别", "identification of soft soil", "");

    private final Section section;
    private final DesignBasis basis;
    private final Embankment embankment;
    private final Profile profile;
    private final double waterDepth;
    private final Column column;
    private final List<MissingInput> lacking = new ArrayList<>();
    private final List<MissingInput> unclassified;
    private final Map<Double, FinalSettlement> natural = new HashMap<>();
    private final Map<Double, FinalSettlement> factored = new HashMap<>();
    private final Map<Double, double[]> blockInfluence = new HashMap<>();
    private final double softBottom;
    private final double adversity;
    private @Nullable UntreatedSlip untreatedSlip;

    Site(Section section, DesignBasis basis, Embankment embankment, Profile profile) {
        this.section = section;
        this.basis = basis;
        this.embankment = embankment;
        this.profile = profile;
        Double measured = profile.hole().waterDepth();
        OptionalDouble water = measured != null ? OptionalDouble.of(measured) : basis.find(Factor.WATER_DEPTH);
        waterDepth = Math.max(0, water.orElse(0));
        if (water.isEmpty()) {
            lack(
                    "钻孔 %s 缺少地下水位：补测水位，或填写设计参数“%s”（%s）",
                    "hole %s lacks a water level: add it, or set the factor “%s” (%s)",
                    profile.hole().id(),
                    Factor.WATER_DEPTH);
        }
        if (section.flags().contains(SiteZone.Flag.WIDENING) && !embankment.widened()) {
            lack(
                    "%s 为拼宽路段：请填写设计参数“%s”（%s）",
                    "the road is widened at %s: set the factor “%s” (%s)",
                    section.fromLabel(),
                    Factor.EXISTING_CREST_WIDTH);
        }
        double offset = embankment.governingOffset();
        column = new Column(
                profile,
                waterDepth,
                depth -> embankment.influence(offset, depth),
                depth -> embankment.load() * embankment.oldInfluence(offset, depth));
        double load = embankment.load() + embankment.settlingTraffic();
        double depth = column.missing().isEmpty() ? 0 : profile.depth();
        double settlement = 0;
        for (Column.Sublayer sublayer : column.sublayers()) {
            if (sublayer.influence() * load > Column.STRESS_RATIO * sublayer.initial()) {
                depth = Math.max(depth, sublayer.bottom());
                settlement += sublayer.compress(sublayer.influence() * load, sublayer.thickness());
            }
        }
        softBottom = profile.softBottom(depth);
        adversity = settlement;
        unclassified = unclassified(profile);
    }

    private void lack(String zh, String en, String place, Factor factor) {
        lacking.add(new MissingInput(null, null, new Text(zh, en).with(place, factor.label(), factor)));
    }

    private static List<MissingInput> unclassified(Profile profile) {
        return profile.beds().stream()
                .map(Profile.Bed::layer)
                .filter(layer -> layer.softness().soft() == null)
                .map(layer -> new MissingInput(
                        layer.code(),
                        null,
                        new Text(
                                        "第 %s 层（%s）无法按表 1 判别：补充含水率和孔隙比，或指定它是否为软土",
                                        "layer %s (%s) cannot be classified by Table 1: give its water content and"
                                                + " void ratio, or say whether it is soft")
                                .with(layer.code(), layer.name())))
                .distinct()
                .toList();
    }

    public Section section() {
        return section;
    }

    public DesignBasis basis() {
        return basis;
    }

    public Embankment embankment() {
        return embankment;
    }

    public Profile profile() {
        return profile;
    }

    public Column column() {
        return column;
    }

    /** In m. */
    public double waterDepth() {
        return waterDepth;
    }

    /** The bottom of the soft soil that starts within the compressible depth, in m. */
    public double softBottom() {
        return softBottom;
    }

    /** The primary settlement of untreated ground, in mm, as far as it is known. */
    double adversity() {
        return adversity;
    }

    /** A list of needs that starts with what the site as a whole lacks. */
    public Needs needs() {
        Needs needs = new Needs();
        lacking.forEach(needs::add);
        return needs;
    }

    /** Records a check that is not evaluated while a layer is neither soft nor firm. */
    public void checkClassified(Assessment assessment) {
        if (!unclassified.isEmpty()) {
            assessment.attempt(CLASSIFIED, () -> {
                throw new NotEvaluated(unclassified);
            });
        }
    }

    /** The settlement of ground that carries the load itself, for a method's θ in the settlement factor. */
    public FinalSettlement naturalSettlement(double theta) {
        return natural.computeIfAbsent(theta, key -> FinalSettlement.natural(this, theta));
    }

    /** The same with a settlement factor that the method's clause gives, unless the project sets one. */
    public FinalSettlement factoredSettlement(double factor) {
        return factored.computeIfAbsent(factor, key -> FinalSettlement.factored(this, factor));
    }

    public UntreatedSlip untreatedSlip() {
        if (untreatedSlip == null) {
            untreatedSlip = UntreatedSlip.of(this);
        }
        return untreatedSlip;
    }

    /** For each sublayer, the share that reaches it of a strip load, as wide as the fill, placed at a depth. */
    public double[] influenceBelow(double depth) {
        return blockInfluence.computeIfAbsent(depth, key -> {
            Trapezoid strip = new Trapezoid(embankment.loadedWidth(), embankment.loadedWidth());
            return column.sublayers().stream()
                    .mapToDouble(slice -> slice.bottom() <= depth + 1e-9
                            ? 1
                            : strip.vertical(0, (Math.max(depth, slice.top()) + slice.bottom()) / 2 - depth))
                    .toArray();
        });
    }
}
