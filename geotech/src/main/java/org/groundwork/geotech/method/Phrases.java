package org.groundwork.geotech.method;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.text.Text;

/** The words that the summaries of several methods share. */
public final class Phrases {
    private Phrases() {}

    /** A method's own words, if any, followed by its preload and geogrid. */
    public static Text summary(Treatment treatment, List<Text> own) {
        List<Text> parts = new ArrayList<>(own);
        Double surcharge = treatment.dimensions().get(Dimension.SURCHARGE);
        if (surcharge != null) {
            parts.add(
                    surcharge > 0
                            ? new Text("超载 %s m", "%s m surcharge").with(surcharge)
                            : new Text("等载预压", "equal-load preload"));
        }
        double layers = treatment.dimensions().getOrDefault(Dimension.GEOGRID_LAYERS, 0.0);
        if (layers > 0) {
            parts.add(new Text("格栅 %s 层", "geogrid × %s").with(layers));
        }
        return new Text(
                parts.stream().map(Text::zh).collect(Collectors.joining("，")),
                parts.stream().map(Text::en).collect(Collectors.joining(", ")));
    }

    public static Text piles(Treatment treatment) {
        return new Text("桩径 %s m，间距 %s m，桩长 %s m", "%s m piles at %s m, %s m long")
                .with(
                        treatment.get(Dimension.DIAMETER),
                        treatment.get(Dimension.SPACING),
                        treatment.get(Dimension.LENGTH));
    }

    public static Text drains(Treatment treatment) {
        return new Text("间距 %s m，板长 %s m", "at %s m, %s m long")
                .with(treatment.get(Dimension.SPACING), treatment.get(Dimension.LENGTH));
    }

    public static Text thickness(Treatment treatment) {
        return new Text("厚 %s m", "%s m thick").with(treatment.get(Dimension.THICKNESS));
    }

    public static Text energy(Treatment treatment) {
        return new Text("单击夯击能 %s kN·m", "blows of %s kN·m").with(treatment.get(Dimension.ENERGY));
    }

    public static RouteSummary.Reading reading(String clause, String zh, String en) {
        return new RouteSummary.Reading(clause, new Text(zh, en));
    }
}
