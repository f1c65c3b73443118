package org.groundwork.intake.survey;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Place;
import org.groundwork.intake.Problem;
import org.groundwork.intake.Survey;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Limits;
import org.groundwork.intake.sheet.Numerals;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.table.Field;
import org.groundwork.intake.table.Measure;
import org.jspecify.annotations.Nullable;

/** One group of an AGS4 file. A result that cannot be used is left out with a warning; a wrong depth is an error. */
final class AgsGroup {
    private static final Pattern DESCRIPTOR = Pattern.compile(" *\"?(GROUP|HEADING|UNIT|TYPE|DATA)\"? *(,|$)");
    private static final Pattern SEPARATOR = Pattern.compile("\",\"");

    /** Only a fault in one of these refuses the file. */
    private static final Set<String> READ = Set.of(
            "ABBR", "LOCA", "GEOL", "SAMP", "LNMC", "LLPL", "LDEN", "LPDN", "LUCT", "CONG", "CONS", "TRIG", "TRIT",
            "TREG", "TRET", "SHBG", "LVAN", "IVAN", "ISPT", "SCPT", "WSTG", "WSTD", "MOND");

    private final Place place;
    private final Findings findings;
    private final List<Data> rows = new ArrayList<>();
    private final Map<String, Survey.Column> used = new LinkedHashMap<>();
    private final Set<String> reported = new HashSet<>();
    private final Set<String> asked = new HashSet<>();
    private int skipped;
    private List<String> headings = List.of();
    private List<String> units = List.of();

    private AgsGroup(Place place, Findings findings) {
        this.place = place;
        this.findings = findings;
    }

    /** The groups by name; those that are not read only count their rows. A line that opens with no descriptor continues the one before. */
    static Map<String, AgsGroup> parse(String file, String text, Findings findings) {
        Limits.checkGrid((int) text.lines().count(), 0, 0);
        Map<String, AgsGroup> groups = new HashMap<>();
        List<String> lines = text.lines().toList();
        AgsGroup group = null;
        int next = 0;
        while (next < lines.size()) {
            int number = next + 1;
            Matcher descriptor = DESCRIPTOR.matcher(lines.get(next));
            StringBuilder line = new StringBuilder(lines.get(next++));
            while (next < lines.size() && !DESCRIPTOR.matcher(lines.get(next)).lookingAt()) {
                String more = lines.get(next++);
                line.append(more.replace(",", "").isBlank() ? "" : " " + more);
            }
            if (!descriptor.lookingAt()) {
                continue;
            }
            if (descriptor.group(1).equals("GROUP")) {
                String name = line.substring(descriptor.end()).replaceAll("[\", ]", "");
                if (name.length() > 4 && READ.contains(name.substring(0, 4))) {
                    findings.error(
                            new Place(file, null, number),
                            "GROUP 行或其下一行有误",
                            "the GROUP line, or the one below it, is damaged");
                }
                group = name.length() == 4
                        ? groups.computeIfAbsent(name, n -> new AgsGroup(new Place(file, n, number), findings))
                        : null;
            } else if (group != null) {
                group.take(descriptor.group(1), line.toString().strip(), number);
            }
        }
        return groups;
    }

    private void take(String descriptor, String line, int number) {
        if (!READ.contains(place.sheet())) {
            skipped += descriptor.equals("DATA") ? 1 : 0;
            return;
        }
        Place here = new Place(place.file(), place.sheet(), number);
        if (descriptor.equals("HEADING")) {
            headings = fields(line, -1);
            units = List.of();
            return;
        }
        List<String> fields = fields(line, headings.size());
        if (fields.isEmpty()) {
            findings.error(
                    here, "此行引号不配对，或引号之外有文字", "a quotation mark is not paired, or there is text outside the quotes");
        } else if (fields.size() != headings.size()) {
            findings.error(
                    here,
                    "此行有 %s 个字段，HEADING 行有 %s 个：文件可能已截断或损坏",
                    "the line has %s fields and the HEADING line %s: the file may be cut short or damaged",
                    fields.size(),
                    headings.size());
        } else if (descriptor.equals("UNIT")) {
            units = fields;
        } else if (descriptor.equals("DATA")) {
            rows.add(new Data(here, headings, units, fields));
        }
    }

    /** Splits at {@code ","}, which survives a stray quote; failing that, as CSV, which a spreadsheet saves. */
    private static List<String> fields(String line, int expected) {
        if (line.length() > 1 && line.startsWith("\"") && line.endsWith("\"") && line.contains("\",\"")) {
            List<String> split = Arrays.stream(SEPARATOR.split(line.substring(1, line.length() - 1), -1))
                    .map(field -> Spelling.trim(field.replace("\"\"", "\"")))
                    .toList();
            if (expected < 0 || split.size() == expected) {
                return split;
            }
        }
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setIgnoreSurroundingSpaces(true).get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            List<String> fields = new ArrayList<>(parser.getRecords().get(0).toList());
            while (fields.size() > Math.max(1, expected)
                    && fields.get(fields.size() - 1).isEmpty()) {
                fields.remove(fields.size() - 1);
            }
            return fields;
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    List<Data> rows() {
        return rows;
    }

    /** The numeric headings that were read and in which units, and then the headings that were not read. */
    Survey.Table summary() {
        List<Survey.Column> columns = new ArrayList<>(used.values());
        headings.stream()
                .skip(1)
                .distinct()
                .filter(heading -> !asked.contains(heading))
                .forEach(heading -> columns.add(new Survey.Column(heading, null, "")));
        Text kind = READ.contains(place.sheet()) ? Text.verbatim("AGS4") : new Text("AGS4，未读取", "AGS4, not read");
        return new Survey.Table(place.file(), place.sheet(), kind, rows.size() + skipped, columns, null);
    }

    /** A DATA line. */
    final class Data {
        private final Place place;
        private final List<String> headings;
        private final List<String> units;
        private final List<String> fields;

        private Data(Place place, List<String> headings, List<String> units, List<String> fields) {
            this.place = place;
            this.headings = headings;
            this.units = units;
            this.fields = fields;
        }

        Place place() {
            return place;
        }

        /** Empty if there is no such heading. */
        String text(String heading) {
            asked.add(heading);
            int index = headings.indexOf(heading);
            if (index != headings.lastIndexOf(heading)) {
                String last = fields.get(headings.lastIndexOf(heading));
                if (fields.get(index).isEmpty()) {
                    return last;
                }
                if (!last.isEmpty() && !last.equals(fields.get(index))) {
                    report(
                            Problem.Severity.ERROR,
                            heading,
                            new Text("字段名重复且取值不同", "the heading is repeated, with different values"));
                }
            }
            return index < 0 ? "" : fields.get(index);
        }

        /** Null, with an error, if the row names no hole. */
        @Nullable
        String hole() {
            if (text("LOCA_ID").isEmpty()) {
                report(Problem.Severity.ERROR, "LOCA_ID", new Text("缺少孔号", "the hole is missing"));
                return null;
            }
            return text("LOCA_ID");
        }

        /** A depth that the record cannot do without; a record that has none is left out with a warning. */
        @Nullable
        Double depth(String heading) {
            if (Spelling.isEmpty(text(heading))) {
                warn(heading, new Text("没有深度，此行未采用", "there is no depth, so the line is left out"));
            }
            return length(heading, Field.DEPTH, 0, 1000);
        }

        @Nullable
        Double length(String heading, Field field, double least, double most) {
            return number(heading, Measure.LENGTH, field.label(), least, most, Problem.Severity.ERROR);
        }

        @Nullable
        Double result(String heading, SoilParameter parameter) {
            Measure measure = parameter == SoilParameter.UNIT_WEIGHT ? Measure.DENSITY : Measure.of(parameter);
            return result(heading, measure, parameter.label(), parameter.least(), parameter.most());
        }

        @Nullable
        Double result(String heading, Measure measure, Text meaning, double least, double most) {
            return number(heading, measure, meaning, least, most, Problem.Severity.WARNING);
        }

        void warn(String heading, Text message) {
            report(Problem.Severity.WARNING, heading, message);
        }

        private @Nullable Double number(
                String heading, Measure measure, Text meaning, double least, double most, Problem.Severity severity) {
            String cell = text(heading);
            // A value after # was assumed by the laboratory, not measured.
            if (Spelling.isEmpty(cell) || cell.equalsIgnoreCase("NP") || cell.startsWith("#")) {
                return null;
            }
            String unit = units.isEmpty() ? "" : units.get(headings.indexOf(heading));
            Double factor = measure == Measure.RATIO ? Double.valueOf(1) : measure.factor(unit);
            if (factor == null || (units.isEmpty() && measure != Measure.RATIO)) {
                if (reported.add(heading)) {
                    report(
                            Problem.Severity.ERROR,
                            heading,
                            new Text(
                                            "UNIT 行的单位“%s”缺失或不适用于%s",
                                            "the UNIT line's \"%s\" is missing or does not fit the %s")
                                    .with(Spelling.quote(unit), meaning));
                }
                return null;
            }
            used.putIfAbsent(heading, new Survey.Column(heading, meaning, unit));
            Double written = Numerals.UNDECIDED.parse(cell);
            double value = written == null ? Double.NaN : Measure.convert(written, factor);
            if (value >= least && value <= most) {
                return value;
            }
            Text cause = written == null
                    ? new Text("“%s”不是数字", "\"%s\" is not a number").with(Spelling.quote(cell))
                    : new Text("%s不可能是 %s", "the %s cannot be %s").with(meaning, (cell + " " + unit).strip());
            boolean fatal = severity == Problem.Severity.ERROR;
            report(severity, heading, fatal ? cause : new Text("%s，未采用", "%s, and is left out").with(cause));
            return null;
        }

        private void report(Problem.Severity severity, String heading, Text message) {
            if (reported.add(heading + " " + place.row())) {
                findings.add(severity, place, heading, message);
            }
        }
    }
}
