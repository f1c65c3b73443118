package org.groundwork.geotech;

import static org.groundwork.geotech.ground.SoilParameter.BEARING_CAPACITY;
import static org.groundwork.geotech.ground.SoilParameter.COMPRESSION_MODULUS;
import static org.groundwork.geotech.ground.SoilParameter.CONE_RESISTANCE;
import static org.groundwork.geotech.ground.SoilParameter.CONSOLIDATED_QUICK_FRICTION;
import static org.groundwork.geotech.ground.SoilParameter.EFFECTIVE_COHESION;
import static org.groundwork.geotech.ground.SoilParameter.EFFECTIVE_FRICTION;
import static org.groundwork.geotech.ground.SoilParameter.HORIZONTAL_CONSOLIDATION;
import static org.groundwork.geotech.ground.SoilParameter.MIXING_PILE_FRICTION;
import static org.groundwork.geotech.ground.SoilParameter.PLASTICITY_INDEX;
import static org.groundwork.geotech.ground.SoilParameter.QUICK_COHESION;
import static org.groundwork.geotech.ground.SoilParameter.QUICK_FRICTION;
import static org.groundwork.geotech.ground.SoilParameter.RIGID_PILE_FRICTION;
import static org.groundwork.geotech.ground.SoilParameter.RIGID_PILE_TIP;
import static org.groundwork.geotech.ground.SoilParameter.SECONDARY_COMPRESSION;
import static org.groundwork.geotech.ground.SoilParameter.UNDRAINED_MODULUS;
import static org.groundwork.geotech.ground.SoilParameter.UNIT_WEIGHT;
import static org.groundwork.geotech.ground.SoilParameter.VANE_STRENGTH;
import static org.groundwork.geotech.ground.SoilParameter.VERTICAL_CONSOLIDATION;
import static org.groundwork.geotech.ground.SoilParameter.VOID_RATIO;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.design.Sectioning;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.ParameterValue;
import org.groundwork.geotech.ground.Softness;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.optimise.MethodSelector;
import org.groundwork.geotech.optimise.Methods;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.RoutePoint;
import org.groundwork.geotech.route.Stationing;
import org.groundwork.geotech.route.Structure;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/** Made-up ground and routes for tests. */
public final class Sample {
    private static final List<String> USUAL =
            List.of("none", "preloading", "band-drains", "mixing-piles", "piled-embankment");

    private Sample() {}

    public static Layer crust() {
        return layer(
                "1",
                SoilKind.CLAY,
                false,
                UNIT_WEIGHT,
                18.5,
                COMPRESSION_MODULUS,
                4.5,
                VERTICAL_CONSOLIDATION,
                3e-3,
                HORIZONTAL_CONSOLIDATION,
                3e-3,
                QUICK_COHESION,
                22,
                QUICK_FRICTION,
                8,
                CONSOLIDATED_QUICK_FRICTION,
                15,
                BEARING_CAPACITY,
                90,
                MIXING_PILE_FRICTION,
                12,
                RIGID_PILE_FRICTION,
                26,
                RIGID_PILE_TIP,
                0,
                CONE_RESISTANCE,
                0.8,
                EFFECTIVE_COHESION,
                15,
                EFFECTIVE_FRICTION,
                26,
                UNDRAINED_MODULUS,
                12);
    }

    public static Layer mud() {
        return layer(
                "2",
                SoilKind.CLAY,
                true,
                UNIT_WEIGHT,
                17,
                COMPRESSION_MODULUS,
                2,
                VERTICAL_CONSOLIDATION,
                1.2e-3,
                HORIZONTAL_CONSOLIDATION,
                1.8e-3,
                QUICK_COHESION,
                11,
                QUICK_FRICTION,
                3,
                CONSOLIDATED_QUICK_FRICTION,
                13,
                VANE_STRENGTH,
                18,
                BEARING_CAPACITY,
                55,
                MIXING_PILE_FRICTION,
                7,
                RIGID_PILE_FRICTION,
                13,
                CONE_RESISTANCE,
                0.4,
                EFFECTIVE_COHESION,
                10,
                EFFECTIVE_FRICTION,
                24,
                UNDRAINED_MODULUS,
                5,
                SECONDARY_COMPRESSION,
                0.012,
                VOID_RATIO,
                1.4,
                PLASTICITY_INDEX,
                20);
    }

    public static Layer sand() {
        return layer(
                "3",
                SoilKind.SAND,
                false,
                UNIT_WEIGHT,
                20,
                COMPRESSION_MODULUS,
                25,
                QUICK_COHESION,
                0,
                QUICK_FRICTION,
                33,
                BEARING_CAPACITY,
                260,
                MIXING_PILE_FRICTION,
                30,
                RIGID_PILE_FRICTION,
                75,
                RIGID_PILE_TIP,
                5000,
                CONE_RESISTANCE,
                9);
    }

    public static Layer rock() {
        return layer("4", SoilKind.ROCK, false);
    }

    /** With parameters and their values in turn. */
    public static Layer layer(String code, SoilKind kind, Boolean soft, Object... values) {
        Layer bare = new Layer(
                code, "soil " + code, List.of(code), kind, new Softness(soft, Text.verbatim("")), Map.of(), null);
        return with(bare, values);
    }

    /** A null value takes the parameter away. */
    public static Layer with(Layer layer, Object... values) {
        Map<SoilParameter, ParameterValue> parameters = new HashMap<>(layer.parameters());
        for (int i = 0; i < values.length; i += 2) {
            parameters.remove((SoilParameter) values[i]);
            if (values[i + 1] != null) {
                parameters.put(
                        (SoilParameter) values[i], ParameterValue.entered(((Number) values[i + 1]).doubleValue()));
            }
        }
        return new Layer(
                layer.code(), layer.name(), layer.strata(), layer.kind(), layer.softness(), parameters, layer.curve());
    }

    /** Crust, mud and sand to 60 m, with water 1 m down. */
    public static Hole hole(String id, double station, double mud) {
        return new Hole(
                id,
                station,
                0,
                0.0,
                1.0,
                List.of(new Hole.Stratum("1", 1.5), new Hole.Stratum("2", 1.5 + mud), new Hole.Stratum("3", 60)));
    }

    public static GroundModel ground(Hole... holes) {
        return ground(mud(), holes);
    }

    public static GroundModel ground(Layer mud, Hole... holes) {
        return new GroundModel(List.of(crust(), mud, sand(), rock()), List.of(holes));
    }

    /** Dry loess to a depth, on sand. */
    public static GroundModel loess(double depth) {
        Layer loess = layer(
                "1",
                SoilKind.SILT,
                false,
                UNIT_WEIGHT,
                14.5,
                SoilParameter.WATER_CONTENT,
                12,
                SoilParameter.MAX_DRY_UNIT_WEIGHT,
                17.5,
                SoilParameter.COLLAPSE,
                0.03,
                SoilParameter.SELF_WEIGHT_COLLAPSE,
                0.025);
        List<Hole.Stratum> strata = List.of(new Hole.Stratum("1", depth), new Hole.Stratum("3", 40));
        return new GroundModel(List.of(loess, sand()), List.of(new Hole("A", 0, 0, 0.0, null, strata)));
    }

    /** From station 0, with a 26 m crest, 1:1.5 slopes and a fill height that varies evenly. */
    public static Route route(double length, double firstHeight, double lastHeight, Structure... structures) {
        return new Route(
                new Stationing("K", List.of()),
                List.of(new RoutePoint(0, 0, firstHeight, 26, 1.5), new RoutePoint(length, 0, lastHeight, 26, 1.5)),
                List.of(structures),
                List.of());
    }

    public static DesignBasis basis() {
        return DesignBasis.of(RoadClass.EXPRESSWAY);
    }

    public static DesignBasis basis(SectionEdits edits) {
        return new DesignBasis(RoadClass.EXPRESSWAY, Analysis.DEFAULT, Map.of(), Map.of(), edits);
    }

    /** One general section, 100 m long, on one hole. */
    public static DesignInput input(double height, double mud) {
        return new DesignInput(ground(hole("ZK1", 50, mud)), route(100, height, height), basis());
    }

    public static DesignInput with(DesignInput input, DesignBasis basis) {
        return new DesignInput(input.ground(), input.route(), basis);
    }

    public static Setting setting(DesignInput input) {
        return new Setting(input, Sectioning.cut(input).get(0));
    }

    /** Allows the methods named, or five usual ones. */
    public static MethodSelector allowing(String... ids) {
        return facts -> Methods.all().stream()
                .filter(info -> facts.methods().contains(info.id()))
                .filter(info -> (ids.length == 0 ? USUAL : List.of(ids)).contains(info.id()))
                .map(info -> new MethodDecision(info.id(), info.name(), MethodDecision.Standing.ALLOWED, List.of()))
                .toList();
    }

    public static Check check(List<Check> checks, String id) {
        return checks.stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public static double step(Check check, String symbol) {
        return check.steps().stream()
                .filter(step -> step.symbol().equals(symbol))
                .findFirst()
                .orElseThrow()
                .value();
    }
}
