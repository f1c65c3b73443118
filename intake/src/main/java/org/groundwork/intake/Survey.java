package org.groundwork.intake;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.ground.CompressionCurve;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What was read in some files, joined by hole and sample. A file that cannot be read in full gives nothing but its
 * problems. Lengths are in metres, and soil parameters in their own units.
 *
 * @param tables how each table was understood, those of the route too
 */
public record Survey(
        List<Borehole> holes,
        List<Stratum> strata,
        List<Sample> samples,
        List<FieldTest> fieldTests,
        List<WaterLevel> waterLevels,
        List<Table> tables,
        List<Problem> problems) {

    /** Whether any problem is an error. */
    public boolean refused() {
        return Problem.anyError(problems);
    }

    /**
     * A hole (勘探点).
     *
     * @param chainage as written
     * @param offset from the centre line, positive to the right
     * @param level of its mouth
     */
    public record Borehole(
            String id,
            @Nullable String chainage,
            @Nullable Double offset,
            @Nullable Double northing,
            @Nullable Double easting,
            @Nullable Double level,
            @Nullable Double depth,
            Place place) {}

    /**
     * One stratum of one hole.
     *
     * @param layer the survey's code, such as {@code 2-1}; without one, the legend code or the soil's name
     */
    public record Stratum(
            String hole,
            String layer,
            String name,
            @Nullable Double topDepth,
            double bottomDepth,
            @Nullable String description,
            Place place) {}

    /**
     * A sample and its laboratory results.
     *
     * @param depth of its top
     * @param testDepth that of its specimen, or its middle; this decides its layer
     * @param values the mean where several specimens were tested
     * @param repeats each specimen's result, where there are several
     * @param shearBox its effective strength is from a shear box, not a triaxial test
     */
    public record Sample(
            String id,
            String hole,
            double depth,
            @Nullable Double bottomDepth,
            double testDepth,
            Map<SoilParameter, Double> values,
            Map<SoilParameter, List<Double>> repeats,
            boolean shearBox,
            @Nullable CompressionCurve curve,
            Place place) {}

    /** One reading of a vane, cone or standard penetration test. */
    public record FieldTest(String hole, double depth, SoilParameter parameter, double value, Place place) {}

    /**
     * Groundwater in a hole, as a depth below its mouth or as a level.
     *
     * @param settled a standing level (稳定水位), not a first strike (初见水位)
     */
    public record WaterLevel(
            String hole, @Nullable Double depth, @Nullable Double level, boolean settled, Place place) {}

    /**
     * How a table was understood. Those of refused files are shown too, so that they can be corrected.
     *
     * @param rows of data
     * @param layout names its headings as a whole, for a {@link ColumnMapping}; null where columns cannot be mapped
     */
    public record Table(
            String file,
            @Nullable String sheet,
            Text kind,
            int rows,
            List<Column> columns,
            @Nullable String layout) {}

    /**
     * What a column was taken for.
     *
     * @param meaning null if it was ignored
     * @param unit that its values were read in
     * @param meaningId the meaning as a {@link ColumnMapping} gives it
     * @param corrected whether a mapping decided it
     * @param examples its first few cells
     * @param question what must be answered before it is read
     * @param choices the ids of the likely answers
     */
    public record Column(
            String heading,
            @Nullable Text meaning,
            String unit,
            @Nullable String meaningId,
            boolean corrected,
            List<String> examples,
            @Nullable Text question,
            List<String> choices) {

        /** One that cannot be mapped. */
        public Column(String heading, @Nullable Text meaning, String unit) {
            this(heading, meaning, unit, null, false, List.of(), null, List.of());
        }
    }
}
