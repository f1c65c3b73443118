package org.groundwork.infra.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundwork.geotech.stability.Circle;
import org.groundwork.geotech.stability.Polyline;
import org.groundwork.geotech.stability.SlipMethod;
import org.groundwork.geotech.stability.SlopeStudy;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/** The safety factors of one cross-section, by every method of slices. */
public final class SlopeReport {
    private record Method(String key, Text name, SlipMethod method) {}

    private static final Method JANBU = new Method(
            "janbuNonCircular",
            new Text("修正 Janbu 法，非圆弧", "Janbu corrected, non-circular"),
            SlipMethod.JANBU_CORRECTED);
    private static final List<Method> ON_CIRCLES = List.of(
            new Method("bishop", new Text("简化 Bishop 法", "Simplified Bishop"), SlipMethod.BISHOP),
            new Method("ordinary", new Text("瑞典条分法", "Ordinary"), SlipMethod.ORDINARY),
            new Method(
                    "ordinaryEffectiveWeight",
                    new Text("瑞典条分法，有效重量（有效固结应力法）", "Ordinary, effective weight (consolidation stress)"),
                    SlipMethod.ORDINARY_EFFECTIVE_WEIGHT),
            new Method("janbuSimplified", new Text("简化 Janbu 法", "Janbu simplified"), SlipMethod.JANBU_SIMPLIFIED),
            new Method("janbuCorrected", new Text("修正 Janbu 法", "Janbu corrected"), SlipMethod.JANBU_CORRECTED));

    /** One method's result, as JSON. */
    record Result(
            double fs,
            @Nullable Circle circle,
            String slidesToward,
            List<List<Double>> surface,
            int trials,
            int unconverged,
            boolean reliable) {}

    private final Map<Method, Optional<SlopeStudy.Outcome>> outcomes = new LinkedHashMap<>();
    private final List<Text> notes;
    private final boolean complete;

    private SlopeReport(SlopeFile file) {
        SlopeStudy study = file.study();
        Circle circle = file.circle();
        Polyline surface = file.surface();
        notes = new ArrayList<>(file.notes());
        boolean search = circle == null && surface == null;
        if (search || circle != null) {
            for (Method method : ON_CIRCLES) {
                outcomes.put(method, circle == null ? study.critical(method.method) : study.on(circle, method.method));
            }
            if (outcomes.values().stream().allMatch(Optional::isEmpty)) {
                throw circle == null
                        ? new InputException(
                                "没有土体会朝 slidesToward 的方向滑动；请检查该方向、ground 和 bottom",
                                "no soil can slide the way of slidesToward: check it, ground and bottom")
                        : new InputException(
                                "circle 没有切出可滑动的土体：其下半圆须与 ground 相交两次，不低于 bottom，不越过 arcXMin、arcXMax，且朝 slidesToward 滑动",
                                "circle cuts off nothing that can slide: its lower half must meet ground twice, stay"
                                        + " above bottom and within arcXMin and arcXMax, and slide the way of slidesToward");
            }
        }
        complete = outcomes.values().stream().allMatch(Optional::isPresent);
        if (surface != null) {
            outcomes.put(
                    JANBU,
                    Optional.of(
                            study.on(surface, JANBU.method)
                                    .orElseThrow(
                                            () -> new InputException(
                                                    "surface 没有安全系数：它须在 ground 与 bottom 之间，且朝 slidesToward 滑动",
                                                    "surface has no safety factor: it must lie between ground and bottom, and slide the way of slidesToward"))));
        } else if (search) {
            outcomes.put(JANBU, study.criticalSurface(JANBU.method));
        }
    }

    /** @throws InputException naming the file, the key and the cause */
    public static SlopeReport read(Path file) throws IOException {
        return Field.read(file, root -> new SlopeReport(SlopeFile.of(root)));
    }

    /** Whether every method that takes a circle gave a safety factor. */
    public boolean complete() {
        return complete;
    }

    public List<Text> notes() {
        return notes;
    }

    /** Every method's key; null for one that was not asked for or gave nothing. */
    public Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        Stream.concat(ON_CIRCLES.stream(), Stream.of(JANBU))
                .forEach(method -> json.put(
                        method.key,
                        outcomes.getOrDefault(method, Optional.empty())
                                .map(SlopeReport::result)
                                .orElse(null)));
        return json;
    }

    private static Result result(SlopeStudy.Outcome outcome) {
        Polyline line = outcome.surface();
        return new Result(
                outcome.safetyFactor(),
                outcome.circle(),
                outcome.side().name().toLowerCase(Locale.ROOT),
                IntStream.range(0, line.size())
                        .mapToObj(i -> List.of(line.x(i), line.y(i)))
                        .toList(),
                outcome.trials(),
                outcome.unconverged(),
                outcome.reliable());
    }

    public List<Text> lines() {
        List<Text> lines = new ArrayList<>();
        outcomes.forEach((method, outcome) -> lines.add(outcome.map(found -> line(method, found))
                .orElseGet(() -> new Text("F = 未求得  %s", "F = none   %s").with(method.name))));
        return lines;
    }

    private static Text line(Method method, SlopeStudy.Outcome outcome) {
        Circle circle = outcome.circle();
        List<Text> details = new ArrayList<>();
        if (circle != null) {
            details.add(new Text("圆心 (%s, %s)，半径 %s", "centre (%s, %s), radius %s")
                    .with(circle.xc(), circle.yc(), circle.r()));
        }
        details.add(new Text("x = %s～%s", "x = %s to %s")
                .with(outcome.surface().left(), outcome.surface().right()));
        if (outcome.unconverged() > 0) {
            details.add(new Text("%2$s 个滑面中有 %1$s 个未收敛", "%s of %s surfaces did not converge")
                    .with(outcome.unconverged(), outcome.trials()));
        }
        if (!outcome.reliable()) {
            details.add(new Text("坡脚处 mα < 0.2，结果不可靠", "unreliable: mα is below 0.2 at the toe"));
        }
        return new Text("F = %s  %s：%s", "F = %s  %s: %s")
                .with(String.format(Locale.ROOT, "%.3f", outcome.safetyFactor()), method.name, Text.list(details));
    }
}
