package org.groundwork.intake.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Place;
import org.groundwork.intake.Survey;

/** The strata of each hole from the top down. */
public final class Logs {
    /** In metres: depths are logged to the centimetre. */
    private static final double TOLERANCE = 0.011;

    private final Map<String, List<Survey.Stratum>> byHole = new LinkedHashMap<>();

    /** Strata are put in order only if each gives its top; otherwise a mistyped depth would silently reorder them. */
    public Logs(List<Survey.Stratum> strata) {
        strata.forEach(stratum -> byHole.computeIfAbsent(stratum.hole(), hole -> new ArrayList<>())
                .add(stratum));
        for (List<Survey.Stratum> log : byHole.values()) {
            if (log.stream().allMatch(stratum -> stratum.topDepth() != null)) {
                log.sort(Comparator.comparingDouble(stratum -> Objects.requireNonNull(stratum.topDepth())));
            }
        }
    }

    public Set<String> holes() {
        return byHole.keySet();
    }

    /** Empty for a hole without strata. */
    public List<Survey.Stratum> of(String hole) {
        return byHole.getOrDefault(hole, List.of());
    }

    /** The bottom of the last stratum, or 0. */
    public double depth(String hole) {
        List<Survey.Stratum> log = of(hole);
        return log.isEmpty() ? 0 : log.get(log.size() - 1).bottomDepth();
    }

    /** Tells of each gap, overlap and depth out of order in a hole. */
    public void faults(String hole, BiConsumer<Place, Text> fault) {
        double above = 0;
        for (Survey.Stratum stratum : of(hole)) {
            Double top = stratum.topDepth();
            if (stratum.bottomDepth() <= (top == null ? above : Math.max(top, above))) {
                fault.accept(
                        stratum.place(),
                        new Text(
                                        "钻孔 %s：层底深度 %s m 不大于其上的 %s m",
                                        "hole %s: the bottom at %s m is not below the %s m above it")
                                .with(hole, stratum.bottomDepth(), top == null ? above : Math.max(top, above)));
            } else if (top != null && Math.abs(top - above) > TOLERANCE) {
                Text kind = top > above
                        ? new Text("钻孔 %s：%s～%s m 之间没有地层", "hole %s: there is no stratum between %s and %s m")
                        : new Text("钻孔 %s：%s～%s m 之间地层重叠", "hole %s: strata overlap between %s and %s m");
                fault.accept(stratum.place(), kind.with(hole, Math.min(top, above), Math.max(top, above)));
            }
            above = stratum.bottomDepth();
        }
    }
}
