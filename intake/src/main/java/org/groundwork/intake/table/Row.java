package org.groundwork.intake.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Place;
import org.groundwork.intake.Problem;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Numerals;
import org.groundwork.intake.sheet.Sheet;
import org.groundwork.intake.sheet.Spelling;
import org.jspecify.annotations.Nullable;

/** One row of a table. A cell that cannot be read is reported at its place, and gives null. */
public final class Row {
    private static final Pattern RANGE = Pattern.compile("([\\d.,]++) ?(?:-{1,2}|~|至|to) ?([\\d.,]++)");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?\\d) ?([a-z%°度米].*)");
    private static final Pattern SIDE = Pattern.compile("(左|右|l(?:eft)?|r(?:ight)?)侧? ?([\\d.].*)");
    private static final double DEEPEST = 1000;
    private static final int LONGEST_NUMBER = 60;

    private final Place place;
    private final Sheet.Line line;
    private final Map<Field, Column> columns;
    private final Map<Field, String> given;
    private final Numerals numerals;
    private final Findings findings;
    private boolean failed;

    /** A depth, or a range of depths, in metres. */
    public record Depths(double top, @Nullable Double bottom) {
        public double middle() {
            return bottom == null ? top : (top + bottom) / 2;
        }
    }

    /** {@code given} holds what stands outside the row, such as a hole that is named above the table. */
    Row(
            Place place,
            Sheet.Line line,
            Map<Field, Column> columns,
            Map<Field, String> given,
            Numerals numerals,
            Findings findings) {
        this.given = given;
        this.place = place;
        this.line = line;
        this.columns = columns;
        this.numerals = numerals;
        this.findings = findings;
    }

    public Place place() {
        return place;
    }

    /** Whether an error has been reported for this row. */
    public boolean failed() {
        return failed;
    }

    /** Whether its table has this field, filled or not. */
    public boolean has(Field field) {
        return columns.containsKey(field) || given.containsKey(field);
    }

    /** The cell as it stands, even if it says "none". */
    public String raw(Field field) {
        Column column = columns.get(field);
        return column == null ? given.getOrDefault(field, "") : line.cell(column.index());
    }

    public String raw(Column column) {
        return line.cell(column.index());
    }

    /** Null if the cell is empty or the table has no such column. */
    public @Nullable String text(Field field) {
        String cell = raw(field);
        return Spelling.isEmpty(cell) ? null : cell;
    }

    /** Reports each of these cells that is empty. */
    public void require(Field... fields) {
        for (Field field : fields) {
            if (text(field) == null) {
                error(field, "缺少%s", "the %s is missing", field.label());
            }
        }
    }

    /** What turns this column's numbers into the stored unit. */
    public double factor(Field field) {
        Column column = columns.get(field);
        return column == null ? 1 : Objects.requireNonNullElse(column.factor(), 1.0);
    }

    public @Nullable Double number(Field field, double least, double most) {
        Column column = columns.get(field);
        return column == null ? null : number(column, least, most);
    }

    public @Nullable Double number(Column column, double least, double most) {
        String cell = line.cell(column.index());
        return Spelling.isEmpty(cell) ? null : within(column, parse(column, cell), least, most);
    }

    /** A test result. One that is only a bound, such as {@code >50}, is left out with a warning. */
    public @Nullable Double result(Column column, SoilParameter parameter) {
        String cell = Spelling.fold(line.cell(column.index()));
        if (cell.equals("np")) {
            return null;
        }
        if (!cell.isEmpty() && "<>≤≥".indexOf(cell.charAt(0)) >= 0) {
            Text message = new Text("“%s”只是界限，未采用", "\"%s\" is only a bound, and is left out");
            findings.add(Problem.Severity.WARNING, place, column.label(), message.with(Spelling.quote(cell)));
            return null;
        }
        return number(column, parameter.least(), parameter.most());
    }

    public @Nullable Double result(Field field, SoilParameter parameter) {
        Column column = columns.get(field);
        return column == null ? null : result(column, parameter);
    }

    public @Nullable Double depth(Field field) {
        return number(field, 0, DEEPEST);
    }

    public @Nullable Double level(Field field) {
        return number(field, -1000, 9000);
    }

    public @Nullable Double coordinate(Field field) {
        return number(field, -1e8, 1e8);
    }

    /** A depth, or a range such as {@code 4.00～4.30}. */
    public @Nullable Depths depths(Field field) {
        Column column = columns.get(field);
        Matcher range = RANGE.matcher(Spelling.fold(raw(field)));
        if (column == null || !range.matches()) {
            Double depth = depth(field);
            return depth == null ? null : new Depths(depth, null);
        }
        Double top = within(column, parse(column, range.group(1)), 0, DEEPEST);
        Double bottom = top == null ? null : within(column, parse(column, range.group(2)), top, DEEPEST);
        return top == null || bottom == null ? null : new Depths(top, bottom);
    }

    /** Positive to the right; also written {@code 左5} or {@code R5}. */
    public @Nullable Double offset() {
        Column column = columns.get(Field.OFFSET);
        Matcher side = SIDE.matcher(Spelling.fold(raw(Field.OFFSET)));
        if (column == null || !side.matches()) {
            return number(Field.OFFSET, -1e5, 1e5);
        }
        Double size = within(column, parse(column, side.group(2)), 0, 1e5);
        boolean left = side.group(1).equals("左") || side.group(1).startsWith("l");
        return size == null ? null : Double.valueOf(left ? 0 - size : size);
    }

    /** The run of a side slope written {@code 1.5} or {@code 1:1.5}. */
    public @Nullable Double slope() {
        Column column = columns.get(Field.SLOPE);
        String cell = Spelling.key(raw(Field.SLOPE)).replace('∶', ':');
        return column != null && cell.startsWith("1:")
                ? within(column, parse(column, cell.substring(2)), 0.1, 20)
                : number(Field.SLOPE, 0.1, 20);
    }

    /** One of a few things, each with its spellings; the first two are its Chinese and its English name. */
    public <T> @Nullable T choice(Field field, Map<T, List<String>> spellings) {
        String cell = text(field);
        if (cell == null) {
            return null;
        }
        String key = Spelling.key(cell);
        List<Text> names = new ArrayList<>();
        for (Map.Entry<T, List<String>> choice : spellings.entrySet()) {
            if (choice.getValue().stream().anyMatch(name -> Spelling.key(name).equals(key))) {
                return choice.getKey();
            }
            names.add(new Text(choice.getValue().get(0), choice.getValue().get(1)));
        }
        names.sort(Comparator.comparing(Text::en));
        error(field, "不认识“%s”：可填 %s", "\"%s\" is not known: write one of %s", Spelling.quote(cell), Text.list(names));
        return null;
    }

    public void error(Field field, String zh, String en, Object... arguments) {
        error(columns.get(field), new Text(zh, en).with(arguments));
    }

    public void error(Field field, Text message) {
        error(columns.get(field), message);
    }

    public void error(@Nullable Column column, Text message) {
        failed = true;
        findings.add(Problem.Severity.ERROR, place, column == null ? null : column.label(), message);
    }

    public void warn(Field field, String zh, String en, Object... arguments) {
        Column column = columns.get(field);
        findings.add(
                Problem.Severity.WARNING,
                place,
                column == null ? null : column.label(),
                new Text(zh, en).with(arguments));
    }

    private @Nullable Double parse(Column column, String cell) {
        Double factor = column.factor();
        if (factor == null) {
            return null;
        }
        Double value = numerals.parse(cell);
        if (value == null && cell.length() < LONGEST_NUMBER) {
            Matcher withUnit = WITH_UNIT.matcher(Spelling.fold(cell));
            if (withUnit.matches() && factor.equals(column.measure().factor(withUnit.group(2)))) {
                value = numerals.parse(withUnit.group(1));
            }
        }
        if (value == null) {
            Text message = cell.contains(",")
                    ? new Text(
                            "“%s”不是明确的数字：请用小数点，不用逗号",
                            "\"%s\" is not clearly a number: use a decimal point and no comma")
                    : new Text("“%s”不是数字", "\"%s\" is not a number");
            error(column, message.with(Spelling.quote(cell)));
            return null;
        }
        return Measure.convert(value, factor);
    }

    private @Nullable Double within(Column column, @Nullable Double value, double least, double most) {
        if (value == null || (value >= least && value <= most)) {
            return value;
        }
        Measure stored = column.measure() == Measure.DENSITY ? Measure.UNIT_WEIGHT : column.measure();
        error(column, outOfRange(column.term().label(), value, least, most, stored.usual()));
        return null;
    }

    /** Says that a value is not possible. */
    public static Text outOfRange(Text what, double value, double least, double most, String unit) {
        return new Text(
                        "%s为 %s，应在 %s～%s 之间：请核对数值和单位",
                        "the %s is %s, and must lie between %s and %s: check the value and its unit")
                .with(what, (Numbers.shown(value) + " " + unit).strip(), least, most);
    }
}
