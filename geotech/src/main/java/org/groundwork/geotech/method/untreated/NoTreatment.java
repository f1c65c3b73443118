package org.groundwork.geotech.method.untreated;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.EmbankmentMethod;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.text.Text;

/** The embankment built on the ground as it is, and paved as soon as it is filled. */
public final class NoTreatment implements EmbankmentMethod {
    public static final String ID = "none";

    /** θ of the settlement factor. */
    private static final double THETA = 0.9;

    private static final Info INFO = new Info(
            ID,
            new Text("不处理", "no treatment"),
            Standard.DB33,
            Set.of(Load.EMBANKMENT),
            List.of("4.4.1", "4.4.3", "4.5.4"),
            List.of(),
            List.of());

    @Override
    public Info info() {
        return INFO;
    }

    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        return List.of(new Treatment(ID, Map.of()));
    }

    @Override
    public Text summary(Treatment treatment) {
        return new Text("直接填筑", "fill directly");
    }

    @Override
    public Scheme scheme(Setting setting, Treatment treatment) {
        return new Scheme() {
            @Override
            public FinalSettlement settlement(Site site) {
                return site.naturalSettlement(THETA);
            }

            @Override
            public Improvement improvement() {
                return Improvement.NONE;
            }

            @Override
            public void measure(Bill bill) {}

            @Override
            public Layout layout() {
                return Layout.NONE;
            }
        };
    }
}
