package org.groundwork.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.ParameterValue;
import org.groundwork.geotech.ground.Softness;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.optimise.Progress;
import org.groundwork.geotech.optimise.RouteDesigner;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.RoutePoint;
import org.groundwork.geotech.route.Stationing;
import org.groundwork.geotech.route.Structure;
import org.groundwork.geotech.text.Text;
import org.groundwork.workflows.SelectionTables;

/**
 * Designs a made-up route over every method of DB33/T 904 that selection keeps, with all traces, in a cold JVM. The
 * argument is its length in km (20), of which each has ten sections.
 */
public final class RouteBenchmark {
    private static final SoilParameter[] COLUMNS = {
        SoilParameter.UNIT_WEIGHT, SoilParameter.COMPRESSION_MODULUS, SoilParameter.VERTICAL_CONSOLIDATION,
        SoilParameter.HORIZONTAL_CONSOLIDATION, SoilParameter.QUICK_COHESION, SoilParameter.QUICK_FRICTION,
        SoilParameter.CONSOLIDATED_QUICK_FRICTION, SoilParameter.VANE_STRENGTH, SoilParameter.PLASTICITY_INDEX,
        SoilParameter.BEARING_CAPACITY, SoilParameter.MIXING_PILE_FRICTION, SoilParameter.RIGID_PILE_FRICTION,
        SoilParameter.RIGID_PILE_TIP, SoilParameter.CONE_RESISTANCE
    };

    private RouteBenchmark() {}

    public static void main(String[] arguments) {
        int kilometres = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
        DesignInput input = route(kilometres);
        long start = System.nanoTime();
        Design design = new RouteDesigner(input).design(SelectionTables.load(), Progress.NONE);
        double seconds = (System.nanoTime() - start) / 1e9;
        long heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getPeakUsage().getUsed())
                .sum();
        System.out.printf(
                Locale.ROOT,
                "%d km, %d sections, %d alternatives: %.1f s (%.1f s of CPU), heap at most %d MB; %d sections pass%n%s%n",
                kilometres,
                design.sections().size(),
                design.sections().stream()
                        .mapToInt(section -> section.alternatives().size())
                        .sum(),
                seconds,
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime() / 1e9,
                heap >> 20,
                design.sections().stream().filter(SectionDesign::passed).count(),
                design.sections().stream()
                        .collect(Collectors.groupingBy(
                                section -> String.valueOf(section.method()), TreeMap::new, Collectors.counting())));
    }

    /** In every 2 km a bridge and two culverts, 2 to 5 m of fill, and a hole each 250 m with up to 20 m of mud. */
    static DesignInput route(int kilometres) {
        SplittableRandom random = new SplittableRandom(904);
        List<RoutePoint> points = new ArrayList<>();
        List<Hole> holes = new ArrayList<>();
        List<Structure> structures = new ArrayList<>();
        List<Double> splits = new ArrayList<>();
        for (double at = 0; at <= 1000 * kilometres; at += 250) {
            points.add(new RoutePoint(at, 0, (at % 2000 == 1000 ? 4 : 2.2) + random.nextDouble(1.2), 26, 1.5));
            double mud = 1.5 + 10.5 + 8 * Math.sin(at / 1500) + random.nextDouble(-1.5, 1.5);
            holes.add(new Hole(
                    "ZK" + holes.size(),
                    at,
                    0,
                    0.0,
                    1.0,
                    List.of(
                            new Hole.Stratum("1", 1.5),
                            new Hole.Stratum("2", mud),
                            new Hole.Stratum("3", mud + 12),
                            new Hole.Stratum("4", 60))));
        }
        for (double at = 0; at < 1000 * kilometres; at += 2000) {
            structures.add(new Structure("culvert", Structure.Kind.CULVERT, at + 400, at + 404));
            structures.add(new Structure("bridge", Structure.Kind.BRIDGE, at + 970, at + 1030));
            structures.add(new Structure("culvert", Structure.Kind.CULVERT, at + 1600, at + 1604));
            for (double offset : new double[] {200, 600, 750, 1250, 1400, 1800, 2000}) {
                splits.add(at + offset);
            }
        }
        List<Layer> layers = List.of(
                layer("1", SoilKind.CLAY, false, 18.6, 4.5, 3e-3, 4e-3, 22, 10, 16, 45, 14, 90, 12, 26, 0, 0.8),
                layer("2", SoilKind.CLAY, true, 17, 2.2, 1.3e-3, 2e-3, 12, 3.5, 13, 20, 19, 55, 7, 14, 0, 0.45),
                layer("3", SoilKind.CLAY, false, 19.5, 9, 5e-3, 6e-3, 40, 16, 20, 90, 15, 200, 22, 56, 2000, 2.5),
                layer("4", SoilKind.SAND, false, 20, 28, 0.1, 0.1, 0, 33, 33, 200, 0, 300, 32, 80, 6000, 12));
        // Sections are cut at the structures and the splits alone, which makes exactly twenty in each 2 km.
        DesignBasis basis = new DesignBasis(
                RoadClass.EXPRESSWAY,
                Analysis.DEFAULT,
                Map.of(Factor.SECTION_HEIGHT_STEP, 10.0, Factor.SECTION_SOFT_STEP, 50.0),
                Map.of(),
                new SectionEdits(
                        splits.stream().filter(at -> at < 1000 * kilometres).toList(), List.of(), List.of()));
        return new DesignInput(
                new GroundModel(layers, holes),
                new Route(new Stationing("K", List.of()), points, structures, List.of()),
                basis);
    }

    private static Layer layer(String code, SoilKind kind, boolean soft, double... values) {
        Map<SoilParameter, ParameterValue> parameters = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            parameters.put(COLUMNS[i], ParameterValue.entered(values[i]));
        }
        return new Layer(code, code, List.of(code), kind, new Softness(soft, Text.verbatim("")), parameters, null);
    }
}
