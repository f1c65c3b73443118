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
public record ProjectFile(String name, String institute, DesignStage stage, RoadClass roadClass, Analysis analysis) {
    public static final String NAME = "project.ini";
    public static final String STANDARD = "DB33/T 904";

    private static final List<String> KEYS = List.of(
            "name",
            "institute",
            "standard",
            "stage",
            "road_class",
            "stability",
            "settlement",
            "consolidation",
            "staging");
    private static final Pattern LINE = Pattern.compile("([^=＝]*)[=＝](.*)");
    private static final Pattern COMMENT = Pattern.compile("\\s[#;]\\s.*");
    private static final Pattern GOVERNING = Pattern.compile("db33(t?904(2021)?)?|zhejiang|浙江");

    /** Refuses a standard that cannot govern a project. */
    public static void checkStandard(String name) {
        if (!GOVERNING.matcher(Spelling.key(name).replaceAll("[-/_]", "")).matches()) {
            throw new InputException(
                    "不支持标准“%s”：可用 %s", "the standard \"%s\" is not supported: use %s", Spelling.quote(name), STANDARD);
        }
    }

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
                        lines.choice("staging", usual.staging(), ProjectFile::key)));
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
            try {
                checkStandard(text("standard").isEmpty() ? STANDARD : text("standard"));
            } catch (InputException e) {
                findings.add(Problem.Severity.ERROR, places.get("standard"), null, e.reason());
            }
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
