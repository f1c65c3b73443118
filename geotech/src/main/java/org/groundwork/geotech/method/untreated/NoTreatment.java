package org.groundwork.geotech.method.untreated;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Appraisal;
import org.groundwork.geotech.method.Cushion;
import org.groundwork.geotech.method.EmbankmentMethod;
import org.groundwork.geotech.method.FoundationAppraisal;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.NaturalScheme;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/** The embankment or foundation built on the ground as it is, and paved as soon as it is filled. */
public final class NoTreatment implements EmbankmentMethod {
    private static final Info INFO = new Info(
            "none",
            new Text("不处理", "no treatment"),
            Standard.DB33,
            Set.of(Load.values()),
            List.of("4.4.1", "4.4.2", "4.4.3", "4.5.4.1", "4.5.4.2", "4.5.4.3", "4.5.4.4", "4.5.4.5", "4.5.4.6"),
            List.of(),
            List.of());

    @Override
    public Info info() {
        return INFO;
    }

    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        return List.of(new Treatment(INFO.id(), Map.of()));
    }

    @Override
    public Text summary(Treatment treatment) {
        return new Text("天然地基", "natural ground");
    }

    @Override
    public Scheme scheme(Setting setting, Treatment treatment) {
        return new NaturalScheme(new Cushion(setting, 0, 0));
    }

    @Override
    public Appraisal appraise(Setting setting, Treatment treatment, Appraisal.Depth depth) {
        return setting.section().foundation() == null
                ? EmbankmentMethod.super.appraise(setting, treatment, depth)
                : new FoundationAppraisal(setting, null, depth);
    }
}
