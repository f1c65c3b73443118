package org.groundwork.reports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Step;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.check.WorkTable;
import org.groundwork.geotech.design.Alternative;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.design.MethodDecision.Standing;
import org.groundwork.geotech.design.Performance;
import org.groundwork.geotech.design.Quantity;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.ground.ParameterValue;
import org.groundwork.geotech.ground.Softness;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.RoutePoint;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.route.Stationing;
import org.groundwork.geotech.route.Structure;
import org.groundwork.geotech.text.Text;

/**
 * A design with made-up numbers and methods that no engine has. Section n is 100 m long; odd ones have 1000 n m of
 * piles at 50 yuan, even ones 2000 n m of drains at 4.5 yuan, and each has 300 m³ of cushion at 130 yuan.
 *
 * @param name what the user called the project, a layer and a culvert, and gave as the reason for a warning
 * @param unevaluated whether the last section lacks its input
 */
record MadeUpDesign(int sections, String name, boolean unevaluated) {
    static final LocalDate DAY = LocalDate.of(2025, 3, 10);

    private static final String STANDARD = "DB33/T 904-2021";
    private static final Stationing CHAINAGE = new Stationing("K", List.of());
    private static final Performance UNKNOWN = new Performance(null, null, null);

    PackageSource signed() {
        List<Signature> signatures = new ArrayList<>();
        for (Signature.Step step : Signature.Step.values()) {
            signatures.add(new Signature(step, step.label() + "人甲", DAY.minusDays(4 - signatures.size())));
        }
        return source(signatures, false);
    }

    PackageSource source(List<Signature> signatures, boolean draft) {
        List<SectionDesign> designs = IntStream.rangeClosed(1, sections)
                .mapToObj(n -> unevaluated && n == sections ? open(n) : treated(n))
                .toList();
        RouteSummary summary = new RouteSummary(
                STANDARD,
                !unevaluated,
                null,
                20_000,
                null,
                unevaluated ? List.of(missing()) : List.of(),
                List.of(new RouteSummary.Reading("8.2.7", text("虚构的条文理解"))));
        return new PackageSource(
                name,
                "示例设计院",
                DesignStage.CONSTRUCTION_DRAWINGS,
                2,
                "ab".repeat(32),
                input(),
                new Design(summary, designs),
                signatures,
                Map.of("length", "理由是" + name),
                DAY,
                draft);
    }

    private DesignInput input() {
        double end = 100.0 * sections;
        List<Hole> holes = IntStream.rangeClosed(0, sections / 2)
                .mapToObj(i -> new Hole(
                        "ZK" + i,
                        200.0 * i,
                        0,
                        3.0,
                        0.8,
                        List.of(new Hole.Stratum("1", 12 + i % 3), new Hole.Stratum("2", 25))))
                .toList();
        Route route = new Route(
                CHAINAGE,
                List.of(new RoutePoint(0, 3, 6, 26, 1.5), new RoutePoint(end, 2.5, 6.5, 26, 1.5)),
                List.of(new Structure(name, Structure.Kind.CULVERT, 48, 52)),
                List.of());
        return new DesignInput(
                new GroundModel(List.of(layer("1", name, true), layer("2", "粉质黏土", false)), holes),
                route,
                DesignBasis.of(RoadClass.EXPRESSWAY).with(Factor.FILL_MONTHS, 8));
    }

    private static Layer layer(String code, String name, boolean soft) {
        ParameterValue.Statistics tests = new ParameterValue.Statistics(9, 1, 16.83, 16.1, 17.4, 0.03);
        return new Layer(
                code,
                name,
                List.of(code),
                SoilKind.CLAY,
                new Softness(soft, text("虚构")),
                Map.of(
                        SoilParameter.UNIT_WEIGHT,
                        new ParameterValue(16.83, ParameterValue.Origin.MEAN, tests, null),
                        SoilParameter.COMPRESSION_MODULUS,
                        ParameterValue.entered(2.15),
                        SoilParameter.VERTICAL_PERMEABILITY,
                        ParameterValue.entered(2.4223e-7)),
                null);
    }

    private MissingInput missing() {
        return MissingInput.of(layer("1", name, true), SoilParameter.VERTICAL_CONSOLIDATION);
    }

    private Section section(int n) {
        double from = 100.0 * (n - 1);
        return new Section(
                n,
                from,
                from + 100,
                CHAINAGE.label(from),
                CHAINAGE.label(from + 100),
                n == 1 ? SectionKind.CULVERT : SectionKind.GENERAL,
                n == 1 ? name : null,
                List.of(),
                3.5,
                3.2,
                26,
                1.5,
                List.of("ZK0"));
    }

    private SectionDesign treated(int n) {
        boolean piles = n % 2 == 1;
        String method = piles ? "made-up-piles" : "made-up-drains";
        Text title = text(piles ? "虚构桩" : "虚构排水板");
        Map<Dimension, Double> size = piles
                ? Map.of(Dimension.DIAMETER, 0.5, Dimension.SPACING, 1.3, Dimension.LENGTH, 12.0)
                : Map.of(Dimension.SPACING, 1.2, Dimension.LENGTH, 15.0);
        List<Quantity> quantities = List.of(
                quantity(PayItem.CUSHION, 300, null),
                piles
                        ? quantity(PayItem.MIXING_PILE_500, 1000.0 * n, 80 * n)
                        : quantity(PayItem.BAND_DRAIN, 2000.0 * n, 130 * n));
        double cost = quantities.stream().mapToDouble(Quantity::cost).sum();
        Performance performance = new Performance(640.4 + n, 181.6, 1.318);
        Check settlement = settlement();
        Text summary = text("间距 1.3 m，长 12 m");
        return new SectionDesign(
                section(n).from(),
                section(n).to(),
                section(n),
                "ZK0",
                12.0,
                method,
                title,
                summary,
                size,
                new Layout(
                        36.0,
                        GridPattern.TRIANGULAR,
                        0.5,
                        null,
                        piles ? null : 4.6,
                        piles ? null : 12.0,
                        elements(piles)),
                false,
                cost,
                true,
                performance,
                List.of(
                        settlement,
                        check("stability", 1.318, 1.2, Verdict.PASS),
                        check("length", 8.0, 10.0, Verdict.WARN)),
                quantities,
                List.of(
                        new Alternative(method, title, summary, size, cost, true, performance, settlement),
                        new Alternative(
                                "bare",
                                text("虚构不处理"),
                                text(""),
                                Map.of(),
                                0.0,
                                false,
                                UNKNOWN,
                                check("stability", 0.91, 1.2, Verdict.FAIL))),
                List.of(
                        decision(method, title, Standing.RECOMMENDED),
                        decision("barred", text("虚构禁用法"), Standing.EXCLUDED)),
                List.of(),
                figures());
    }

    private static List<Element> elements(boolean piles) {
        return List.of(
                Element.layer(text("垫层"), -0.5, 0, 36),
                Element.sheet(text("格栅"), -0.25, 36),
                piles
                        ? new Element(Element.Kind.PILE, text("桩"), 0, 12, 36, 0.5, 1.3, GridPattern.TRIANGULAR)
                        : new Element(Element.Kind.DRAIN, text("排水板"), -0.5, 15, 36, 0.1, 1.2, GridPattern.TRIANGULAR));
    }

    private SectionDesign open(int n) {
        return new SectionDesign(
                section(n).from(),
                section(n).to(),
                section(n),
                null,
                null,
                null,
                text("待定"),
                text(""),
                Map.of(),
                Layout.NONE,
                false,
                null,
                false,
                UNKNOWN,
                List.of(check("stability", null, null, Verdict.NOT_EVALUATED)),
                List.of(),
                List.of(),
                List.of(),
                List.of(missing()),
                null);
    }

    private Check settlement() {
        List<List<String>> sublayers = IntStream.rangeClosed(1, 30)
                .mapToObj(i -> List.of(i == 1 ? name : "分层" + i, "1.0", "61.5", "2.15", "28.6"))
                .toList();
        return new Check(
                "settlement.post-construction",
                text("工后沉降"),
                STANDARD,
                "4.4.1",
                "ZK0",
                181.6,
                Check.Relation.AT_MOST,
                300.0,
                "mm",
                Verdict.PASS,
                null,
                List.of(
                        new Step(text("总沉降"), "式 1", "S", "m_s S_c", "1.2 × 534.5", 641.4, "mm"),
                        new Step(
                                text("固结度"),
                                "式 20",
                                "U",
                                "1 − 8/π^2 e^{−β_{rz} t}",
                                "1 − 0.8106 e^{−1.052}",
                                0.717,
                                "")),
                List.of(new WorkTable(
                        text("分层计算"),
                        List.of(text("地层"), text("h_i (m)"), text("Δp (kPa)"), text("E_s (MPa)"), text("S_i (mm)")),
                        sublayers)));
    }

    private static Check check(String id, Double value, Double limit, Verdict verdict) {
        return new Check(
                id,
                text("验算 " + id),
                STANDARD,
                "4.4.2",
                null,
                value,
                Check.Relation.AT_LEAST,
                limit,
                "",
                verdict,
                null,
                List.of(),
                List.of());
    }

    private static MethodDecision decision(String method, Text name, Standing standing) {
        String clause = standing == Standing.EXCLUDED ? "9.1.2" : "4.5.3";
        return new MethodDecision(
                method,
                name,
                standing,
                List.of(new MethodDecision.Reason(standing, STANDARD, clause, true, text("虚构的依据"))));
    }

    private static Quantity quantity(PayItem item, double amount, Integer count) {
        double price = item.placeholderPrice();
        return new Quantity(
                item, item.label(), item.unit(), amount, count, price, item != PayItem.CUSHION, amount * price);
    }

    private static Figures figures() {
        List<Figures.Point> arc = IntStream.rangeClosed(0, 20)
                .mapToObj(i -> Math.toRadians(-72 + 6.25 * i))
                .map(angle -> new Figures.Point(16 + 13.3 * Math.sin(angle), 7.7 - 13.3 * Math.cos(angle)))
                .toList();
        Figures.Slip slip = new Figures.Slip(
                "stability",
                text("填筑结束"),
                "ZK0",
                1.318,
                List.of(
                        new Figures.Point(-18.25, 0),
                        new Figures.Point(-13, 3.5),
                        new Figures.Point(13, 3.5),
                        new Figures.Point(18.25, 0)),
                List.of(new Figures.Band("1", "淤泥", 6, true), new Figures.Band("2", "粉质黏土", 25, false)),
                0.8,
                arc,
                new Figures.Point(16, 7.7));
        return new Figures(
                List.of(
                        new Figures.Moment(0, 0, 0),
                        new Figures.Moment(180, 3.5, 250),
                        new Figures.Moment(630, 3.5, 460),
                        new Figures.Moment(6105, 3.5, 641)),
                630,
                List.of(),
                List.of(slip),
                List.of(new Figures.Lift(0, 60, 3.5, 1.21)));
    }

    private static Text text(String words) {
        return Text.verbatim(words);
    }
}
