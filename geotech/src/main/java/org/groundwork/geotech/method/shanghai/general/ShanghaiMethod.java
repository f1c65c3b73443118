package org.groundwork.geotech.method.shanghai.general;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Appraisal;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/** A method of DG/TJ08-40: it lists its sizes and builds a {@link Remedy} of each. */
public abstract class ShanghaiMethod implements TreatmentMethod {
    protected static final Set<Load> ANY_LOAD = Set.of(Load.EMBANKMENT, Load.FOUNDATION);
    protected static final Set<Load> FOUNDATIONS = Set.of(Load.FOUNDATION);

    private static final int MOST_SHEETS = 3;

    private final Info info;

    /** It may be reinforced if its dimensions include the layers of geogrid. */
    protected ShanghaiMethod(
            String id,
            Text name,
            Set<Load> loads,
            List<String> clauses,
            List<Dimension> dimensions,
            List<RouteSummary.Reading> readings) {
        info = new Info(id, name, Standard.SHANGHAI, loads, clauses, dimensions, readings);
    }

    protected abstract List<Map<Dimension, Double>> sizes(Works works, Grid grid);

    @Override
    public final List<Treatment> sizes(Setting setting, Grid grid) {
        Double sheets = grid.pinned().get(Dimension.GEOGRID_LAYERS);
        List<Treatment> sizes = new ArrayList<>();
        for (Map<Dimension, Double> size : sizes(Works.of(setting), grid)) {
            Map<Dimension, Double> dimensions = new TreeMap<>(size);
            if (sheets != null) {
                dimensions.put(Dimension.GEOGRID_LAYERS, sheets);
            }
            sizes.add(new Treatment(info.id(), dimensions));
        }
        return sizes;
    }

    protected abstract Remedy remedy(Works works, Treatment treatment);

    /** The size in words, without its preload and geogrid. */
    protected abstract List<Text> words(Treatment treatment);

    @Override
    public final Info info() {
        return info;
    }

    @Override
    public final int mostGeogridLayers() {
        return info.dimensions().contains(Dimension.GEOGRID_LAYERS) ? MOST_SHEETS : 0;
    }

    @Override
    public final void measure(Setting setting, Treatment treatment, Bill bill) {
        Works works = Works.of(setting);
        remedy(works, treatment).measure(bill);
        BasalSheets.measure(works, BasalSheets.layers(treatment), bill);
    }

    @Override
    public final Appraisal appraise(Setting setting, Treatment treatment, Appraisal.Depth depth) {
        return new RemedyAppraisal(remedy(Works.of(setting), treatment), BasalSheets.layers(treatment), depth);
    }

    @Override
    public final Text summary(Treatment treatment) {
        return Phrases.summary(treatment, words(treatment));
    }

    /** Every pile of these diameters and lengths, at the spacings of each diameter that keep the piles apart. */
    protected static List<Map<Dimension, Double>> piles(
            List<Double> diameters, DoubleFunction<List<Double>> spacings, List<Double> lengths) {
        List<Map<Dimension, Double>> sizes = new ArrayList<>();
        for (double diameter : diameters) {
            for (double spacing : spacings.apply(diameter)) {
                for (double length : spacing >= diameter ? lengths : List.<Double>of()) {
                    sizes.add(
                            Map.of(Dimension.DIAMETER, diameter, Dimension.SPACING, spacing, Dimension.LENGTH, length));
                }
            }
        }
        return sizes;
    }
}
