package org.groundwork.intake.folder;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Place;
import org.groundwork.intake.Problem;
import org.groundwork.intake.SourceFile;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Sheets;
import org.groundwork.intake.sheet.Spelling;

/** {@code project.ini}: a few lines of {@code key = value}. */
public record ProjectFile(
        String name, String institute, DesignStage stage, RoadClass roadClass, Analysis analysis, Standards standards) {
    public static final String NAME = "project.ini";

    private static final List<String> KEYS = List.of(
            "name",
            "institute",
            "standard",
            "additions",
            "stage",
            "road_class",
            "stability",
            "settlement",
            "consolidation",
            "staging");
    private static final Pattern LINE = Pattern.compile("([^=＝]*)[=＝](.*)");
    private static final Pattern COMMENT = Pattern.compile("\\s[#;]\\s.*");

    /** What is wrong is reported, and has its default in the result. */
    public static ProjectFile read(SourceFile file, Findings findings) {
        Lines lines = new Lines(findings);
        Place whole = new Place(NAME, null, 0);
        try {
            lines.read(Objects.requireNonNullElse(Sheets.text(file), ""));
            for (String key : List.of("name", "road_class")) {
                if (lines.text(key).isEmpty()) {
                    findings.error(whole, "缺少 %s", "%s is missing", key);
                }
            }
        } catch (InputException e) {
            findings.add(Problem.Severity.ERROR, whole, null, e.reason());
        }
        Analysis usual = Analysis.DEFAULT;
        return new ProjectFile(
                lines.text("name"),
                lines.text("institute"),
                lines.choice("stage", DesignStage.PRELIMINARY, DesignStage::label),
                lines.choice("road_class", RoadClass.EXPRESSWAY, RoadClass::label),
                new Analysis(
                        lines.choice("stability", usual.stability(), ProjectFile::key),
                        lines.choice("settlement", usual.settlement(), ProjectFile::key),
                        lines.choice("consolidation", usual.consolidation(), ProjectFile::key),
                        lines.choice("staging", usual.staging(), ProjectFile::key)),
                lines.standards());
    }

    static Text key(Enum<?> constant) {
        return Text.verbatim(constant.name().toLowerCase(Locale.ROOT));
    }

    private static final class Lines {
        private final Map<String, String> values = new HashMap<>();
        private final Map<String, Place> places = new HashMap<>();
        private final Findings findings;

        private Lines(Findings findings) {
            this.findings = findings;
        }

        private void read(String text) {
            int number = 0;
            for (String written : text.lines().toList()) {
                Place place = new Place(NAME, null, ++number);
                String line = Spelling.trim(COMMENT.matcher(written).replaceFirst(""));
                if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
                    continue;
                }
                Matcher pair = LINE.matcher(line);
                String key = pair.matches() ? Spelling.key(pair.group(1)) : "";
                if (!KEYS.contains(key)) {
                    findings.error(
                            place,
                            "不认识“%s”：应写作“键 = 值”，键可为 %s",
                            "\"%s\" is not known: write key = value, with one of %s",
                            Spelling.quote(line),
                            String.join(", ", KEYS));
                } else if (places.put(key, place) != null) {
                    findings.error(place, "%s 出现了两次", "%s is set twice", key);
                } else {
                    values.put(key, pair.group(2).strip().replaceAll("^\"(.*)\"$", "$1"));
                }
            }
        }

        private Standards standards() {
            Standards chosen = Standards.USUAL;
            for (String key : List.of("standard", "additions")) {
                try {
                    chosen = key.equals("standard") ? Standards.parse(text(key)) : chosen.adding(text(key));
                } catch (InputException e) {
                    findings.add(Problem.Severity.ERROR, places.get(key), null, e.reason());
                }
            }
            return chosen;
        }

        private String text(String key) {
            return values.getOrDefault(key, "");
        }

        private <E extends Enum<E>> E choice(String key, E usual, Function<E, Text> label) {
            if (text(key).isEmpty()) {
                return usual;
            }
            List<E> all = List.of(usual.getDeclaringClass().getEnumConstants());
            E found = Labels.find(text(key), all, label);
            if (found == null) {
                findings.error(
                        places.get(key),
                        "%s 不能是“%s”：可填 %s",
                        "%s cannot be \"%s\": write one of %s",
                        key,
                        Spelling.quote(text(key)),
                        Text.list(all.stream().map(label).toList()));
            }
            return found == null ? usual : found;
        }
    }
}
