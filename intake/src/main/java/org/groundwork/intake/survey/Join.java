package org.groundwork.intake.survey;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Place;
import org.groundwork.intake.Problem;
import org.groundwork.intake.Survey;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.table.Field;
import org.jspecify.annotations.Nullable;

/** Joins the records of several files by hole and by sample. A hole takes the spelling that is met first. */
final class Join {
    private final Contents all = new Contents();
    private final Map<String, String> ids = new HashMap<>();
    private final boolean whole;
    private final Findings findings;
    private boolean listed;

    private Join(boolean whole, Findings findings) {
        this.whole = whole;
        this.findings = findings;
    }

    static Contents of(List<Contents> files, boolean whole, Findings findings) {
        Join join = new Join(whole, findings);
        files.forEach(join.all::addAll);
        join.holes();
        join.all.strata.replaceAll(s -> new Survey.Stratum(
                join.id(s.hole(), s.place()),
                s.layer(),
                s.name(),
                s.topDepth(),
                s.bottomDepth(),
                s.description(),
                s.place()));
        join.samples();
        join.all.fieldTests.replaceAll(t ->
                new Survey.FieldTest(join.id(t.hole(), t.place()), t.depth(), t.parameter(), t.value(), t.place()));
        join.all.waterLevels.replaceAll(
                w -> new Survey.WaterLevel(join.id(w.hole(), w.place()), w.depth(), w.level(), w.settled(), w.place()));
        Sanity.checkStrata(join.all, findings);
        return join.all;
    }

    private void holes() {
        Map<String, Survey.Borehole> merged = new LinkedHashMap<>();
        for (Survey.Borehole hole : all.holes) {
            merged.merge(Spelling.key(hole.id()), hole, (a, b) -> {
                Clash clash = new Clash(new Text("钻孔 %s", "hole %s").with(a.id()), a.place(), b.place());
                return new Survey.Borehole(
                        a.id(),
                        clash.either(Field.CHAINAGE.label(), a.chainage(), b.chainage()),
                        clash.either(Field.OFFSET.label(), a.offset(), b.offset()),
                        clash.either(Field.NORTHING.label(), a.northing(), b.northing()),
                        clash.either(Field.EASTING.label(), a.easting(), b.easting()),
                        clash.either(Field.LEVEL.label(), a.level(), b.level()),
                        clash.either(Field.HOLE_DEPTH.label(), a.depth(), b.depth()),
                        a.place());
            });
        }
        all.holes.clear();
        all.holes.addAll(merged.values());
        merged.forEach((key, hole) -> ids.put(key, hole.id()));
        listed = !ids.isEmpty();
    }

    private void samples() {
        Map<List<String>, Survey.Sample> merged = new LinkedHashMap<>();
        for (Survey.Sample sample : all.samples) {
            String hole = id(sample.hole(), sample.place());
            List<String> key = List.of(hole, Spelling.key(sample.id()));
            Survey.Sample earlier = merged.getOrDefault(key, sample);
            boolean asRead = !merged.containsKey(key) && hole.equals(sample.hole());
            merged.put(key, asRead ? sample : merge(hole, earlier, sample));
        }
        all.samples.clear();
        all.samples.addAll(merged.values());
    }

    private Survey.Sample merge(String hole, Survey.Sample a, Survey.Sample b) {
        Clash clash = new Clash(Text.verbatim(a.id()), a.place(), b.place());
        clash.either(Field.DEPTH.label(), a.depth(), b.depth());
        Map<SoilParameter, Double> values = new EnumMap<>(SoilParameter.class);
        values.putAll(b.values());
        a.values().forEach((parameter, value) -> clash.either(parameter.label(), value, values.put(parameter, value)));
        return new Survey.Sample(
                a.id(),
                hole,
                a.depth(),
                a.bottomDepth(),
                a.testDepth(),
                Collections.unmodifiableMap(values),
                a.repeats(),
                a.shearBox() || b.shearBox(),
                clash.either(new Text("e–p 曲线", "e–p curve"), a.curve(), b.curve()),
                a.place());
    }

    private String id(String written, Place place) {
        return ids.computeIfAbsent(Spelling.key(written), key -> {
            if (listed) {
                findings.add(
                        whole && !all.delivered.contains(place.file())
                                ? Problem.Severity.ERROR
                                : Problem.Severity.WARNING,
                        place,
                        null,
                        new Text("勘探点表中没有钻孔 %s", "hole %s is not in the table of holes").with(Spelling.quote(written)));
            }
            return written;
        });
    }

    /** Two rows about one thing, which may complete but not contradict each other. */
    private final class Clash {
        private final Text thing;
        private final Place first;
        private final Place second;

        private Clash(Text thing, Place first, Place second) {
            this.thing = thing;
            this.first = first;
            this.second = second;
        }

        private <T> @Nullable T either(Text what, @Nullable T a, @Nullable T b) {
            if (a != null && b != null && !a.equals(b)) {
                findings.error(
                        second,
                        "%s 已见于 %s 第 %s 行，且%s不同",
                        "%s is already in %s, row %s, with another %s",
                        thing,
                        first.file(),
                        first.row(),
                        what);
            }
            return a != null ? a : b;
        }
    }
}
