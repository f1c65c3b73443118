package org.groundwork.intake;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the engineer enters for a project, as opposed to what the survey and route files say. Lengths are in
 * metres. {@link Intake#build} checks it against the files.
 *
 * @param institute the name on a draft's title block
 * @param columns what columns of the files hold, where their headings do not say or say wrongly
 */
public record ProjectSettings(
        String name,
        String institute,
        DesignStage stage,
        DesignBasis basis,
        List<LayerEntry> layers,
        List<HoleEntry> holes,
        List<ColumnMapping> columns) {

    /** With no column mapped. */
    public ProjectSettings(
            String name,
            String institute,
            DesignStage stage,
            DesignBasis basis,
            List<LayerEntry> layers,
            List<HoleEntry> holes) {
        this(name, institute, stage, basis, layers, holes, List.of());
    }

    public ProjectSettings {
        layers = List.copyOf(layers);
        holes = List.copyOf(holes);
        columns = List.copyOf(Objects.requireNonNullElse(columns, List.of()));
    }

    public ProjectSettings withColumns(List<ColumnMapping> changed) {
        return new ProjectSettings(name, institute, stage, basis, layers, holes, changed);
    }

    /** A new project: every default, and nothing entered. */
    public static ProjectSettings of(String name, String institute, RoadClass roadClass) {
        return new ProjectSettings(
                name, institute, DesignStage.PRELIMINARY, DesignBasis.of(roadClass), List.of(), List.of());
    }

    /**
     * The engineer's word on one layer. It takes the strata that bear its own code, those listed, and the intervals.
     * Any other stratum code of the survey is a layer by itself. What is null is left to the survey.
     *
     * @param strata the survey's codes
     * @param intervals these take precedence over any grouping by code
     * @param parameters these replace the values from tests
     */
    public record LayerEntry(
            String code,
            @Nullable String name,
            @Nullable SoilKind kind,
            @Nullable Boolean soft,
            List<String> strata,
            List<Interval> intervals,
            Map<SoilParameter, Entered> parameters) {

        public LayerEntry {
            strata = List.copyOf(strata);
            intervals = List.copyOf(intervals);
            parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
        }
    }

    /** A part of a hole, between two depths. */
    public record Interval(String hole, double from, double to) {}

    /**
     * A value in its parameter's unit.
     *
     * @param source where the engineer took it from
     */
    public record Entered(double value, @Nullable String source) {}

    /**
     * The engineer's word on one hole. What is null is left to the survey.
     *
     * @param used false leaves the hole and its tests out; true uses it however far from the route it is
     * @param station its distance along the route
     * @param offset positive to the right
     * @param waterDepth below its mouth
     */
    public record HoleEntry(
            String id,
            @Nullable Boolean used,
            @Nullable Double station,
            @Nullable Double offset,
            @Nullable Double waterDepth) {}
}
