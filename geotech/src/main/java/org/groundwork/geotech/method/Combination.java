package org.groundwork.geotech.method;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.site.Drainage;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Forecast;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.Programme;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.site.SurveyChecks;
import org.groundwork.geotech.text.Text;

/** An overlay, with another method built on the section as it leaves it. */
public record Combination(Info info, Overlay overlay, EmbankmentMethod base) implements EmbankmentMethod {

    /** For an embankment, with the dimensions, clauses and readings of both. */
    public static Combination of(
            String id,
            Text name,
            Standard standard,
            List<String> clauses,
            List<Dimension> dimensions,
            List<RouteSummary.Reading> readings,
            Overlay overlay,
            EmbankmentMethod base) {
        Info under = base.info();
        return new Combination(
                new Info(
                        id,
                        name,
                        standard,
                        Set.of(Load.EMBANKMENT),
                        Stream.concat(
                                        clauses.stream(),
                                        under.clauses().stream().filter(clause -> under.standard() == standard))
                                .toList(),
                        Stream.concat(dimensions.stream(), under.dimensions().stream())
                                .toList(),
                        Stream.concat(readings.stream(), under.readings().stream())
                                .toList()),
                overlay,
                base);
    }

    /** For foundations too. */
    public Combination forEveryLoad() {
        return new Combination(
                new Info(
                        info.id(),
                        info.name(),
                        info.standard(),
                        Set.of(Load.values()),
                        info.clauses(),
                        info.dimensions(),
                        info.readings()),
                overlay,
                base);
    }

    private record Key(String method, Map<Dimension, Double> size) {}

    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        List<Treatment> sizes = new ArrayList<>();
        for (Map<Dimension, Double> own : overlay.sizes(setting, grid)) {
            for (Treatment under : base.sizes(works(setting, own).setting(), grid)) {
                Map<Dimension, Double> both = new EnumMap<>(own);
                both.putAll(under.dimensions());
                sizes.add(new Treatment(info.id(), both));
            }
        }
        return sizes;
    }

    private Overlay.Works works(Setting setting, Map<Dimension, Double> dimensions) {
        Map<Dimension, Double> own = new EnumMap<>(dimensions);
        base.info().dimensions().forEach(own::remove);
        return setting.shared(new Key(info.id(), own), Overlay.Works.class, () -> overlay.on(setting, own));
    }

    @Override
    public int mostGeogridLayers() {
        return base.mostGeogridLayers();
    }

    @Override
    public Text summary(Treatment treatment) {
        Text own = overlay.summary(treatment);
        Text under = base.summary(treatment);
        return under.zh().isEmpty() ? own : new Text("%s；%s", "%s; %s").with(own, under);
    }

    @Override
    public Appraisal appraise(Setting setting, Treatment treatment, Appraisal.Depth depth) {
        return setting.section().foundation() == null
                ? EmbankmentMethod.super.appraise(setting, treatment, depth)
                : new FoundationAppraisal(setting, works(setting, treatment.dimensions()), depth);
    }

    @Override
    public Scheme scheme(Setting setting, Treatment treatment) {
        Overlay.Works works = works(setting, treatment.dimensions());
        return new Both(setting, works, base.scheme(works.setting(), treatment));
    }

    private record Both(Setting original, Overlay.Works works, Scheme under) implements Scheme {
        @Override
        public Setting setting() {
            return under.setting();
        }

        @Override
        public Programme.Plan plan(Programme.Plan usual) {
            return under.plan(usual);
        }

        @Override
        public void checkLayout(Assessment assessment) {
            works.checkLayout(assessment);
            under.checkLayout(assessment);
        }

        @Override
        public void checkGround(Site site, Assessment assessment) {
            double share = under.improvement().piled() && under.soilShare() == 1 ? 0 : under.soilShare();
            works.checkGround(original.at(site), share, assessment);
            under.checkGround(site, assessment);
        }

        @Override
        public void checkSettled(Forecast forecast, Assessment assessment) {
            works.checkSettled(forecast, assessment);
        }

        @Override
        public FinalSettlement settlement(Site site) {
            return under.settlement(site);
        }

        @Override
        public Drainage drainage(Site site, double depth, Assessment assessment) {
            return under.drainage(site, depth, assessment);
        }

        @Override
        public Improvement improvement() {
            return under.improvement();
        }

        @Override
        public boolean tapered() {
            return under.tapered();
        }

        @Override
        public SurveyChecks.Family family() {
            return Objects.requireNonNullElse(under.family(), works.family());
        }

        @Override
        public void measure(Bill bill) {
            works.measure(bill);
            under.measure(bill);
        }

        @Override
        public Layout layout() {
            return under.layout().with(works.elements());
        }
    }
}
