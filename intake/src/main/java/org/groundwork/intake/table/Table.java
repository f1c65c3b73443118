package org.groundwork.intake.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Place;
import org.groundwork.intake.Problem;
import org.groundwork.intake.Survey;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Numerals;
import org.groundwork.intake.sheet.Sheet;
import org.groundwork.intake.sheet.Spelling;
import org.jspecify.annotations.Nullable;

/** A sheet whose headings are understood. What is wrong with them is reported when it is opened. */
public final class Table {
    private static final Pattern NOT_DATA = Pattern.compile(
            "#.*|(编制|复核|审核|审定|校核|校对|批准|制表|试验者?|记录|注|备注|说明|notes?|source|(prepared|checked|approved)by)(人?:.*)?"
                    + "|合计|总计|小计|totals?|平均值?|最[大小]值|标准[差值]|变异系数|样本[值数]|数据个数|统计个数|第\\d+页.*");

    private static final Pattern HOLE_ABOVE =
            Pattern.compile("(?i)(?:孔\\s*号|(?:钻孔|勘探点)编号|(?:bore)?hole(?: id| no\\.?)?)\\s*(?:[:：]\\s*(\\S*).*)?");

    private final Preview preview;
    private @Nullable String holeAbove;
    private final Sheet sheet;
    private final Header header;
    private final TableKind kind;
    private final List<Column> columns = new ArrayList<>();
    private final Map<Field, Column> byField = new EnumMap<>(Field.class);
    private final List<Row> rows = new ArrayList<>();
    private final Findings findings;
    private final Place headingPlace;

    private Table(Sheet sheet, Header header, TableKind kind, Findings findings) {
        this.sheet = sheet;
        this.header = header;
        this.kind = kind;
        this.preview = new Preview(sheet, header);
        this.findings = findings;
        this.headingPlace = sheet.place(sheet.lines().get(header.first()).number());
    }

    /** The survey or route table on a sheet; null if it holds none. Columns that are not read get a warning. */
    public static @Nullable Table recognise(Sheet sheet, Corrections corrections, Findings findings) {
        Vocabulary vocabulary = new Vocabulary(TableKind.surveyedFields());
        Header found = Header.find(sheet, vocabulary, corrections);
        if (found == null) {
            return null;
        }
        Header header = found.withUnits(sheet.lines(), vocabulary, corrections);
        TableKind kind = TableKind.of(header.columns());
        return kind == null ? null : new Table(sheet, header, kind, findings).open(false);
    }

    /** A table of a known kind, whose first line holds its headings. */
    public static Table headed(Sheet sheet, TableKind kind, Corrections corrections, Findings findings) {
        return new Table(
                        sheet,
                        Header.of(sheet.lines(), 0, 1, new Vocabulary(kind.fields()), corrections),
                        kind,
                        findings)
                .open(false);
    }

    /** The columns of a sheet that holds no known table, so that a person can map them; null if it has no headings. */
    public static Survey.@Nullable Table unrecognised(Sheet sheet, Corrections corrections) {
        Header header = Header.guess(sheet, new Vocabulary(TableKind.surveyedFields()), corrections);
        return header == null
                ? null
                : new Preview(sheet, header)
                        .table(new Text("未识别，未读取", "not recognised, and not read"), 0, header.columns());
    }

    /** One of the engineer's own tables, in which a column that is not known is an error. */
    public static @Nullable Table expect(Sheet sheet, TableKind kind, Findings findings) {
        Header header = Header.find(sheet, new Vocabulary(kind.fields()), Corrections.NONE);
        if (header == null) {
            findings.error(
                    sheet.place(0),
                    "找不到%s表的表头：应有 %s",
                    "the headings of the %s table are not there: it needs %s",
                    kind.label(),
                    Text.list(kind.required().stream()
                            .map(group -> group.get(0).label())
                            .toList()));
            return null;
        }
        return new Table(sheet, header, kind, findings).open(true);
    }

    public TableKind kind() {
        return kind;
    }

    /** The rows of data; none if a required column is missing. */
    public List<Row> rows() {
        return rows;
    }

    public boolean has(Field field) {
        return byField.containsKey(field) || (field == Field.HOLE && holeAbove != null);
    }

    public List<Column> columns(Field field) {
        return columns.stream().filter(column -> column.term().field() == field).toList();
    }

    /** Reports what is wrong with a column as a whole. */
    public void refuse(Column column, String zh, String en, Object... arguments) {
        Text cause = new Text(zh, en).with(arguments);
        findings.add(Problem.Severity.ERROR, headingPlace, column.label(), cause);
        preview.ask(column, cause);
    }

    /** What each column was taken for. */
    public Survey.Table summary() {
        return preview.table(kind.label(), rows.size(), columns);
    }

    private @Nullable Column at(int index) {
        return columns.stream()
                .filter(column -> column.index() == index)
                .findFirst()
                .orElse(null);
    }

    private Table open(boolean strict) {
        Set<Field> accepted = new HashSet<>(kind.fields());
        if (kind == TableKind.STRATA
                && header.columns().stream()
                        .map(column -> column.term().field())
                        .anyMatch(field -> field == Field.BOTTOM || field == Field.THICKNESS)) {
            accepted.remove(Field.DEPTH);
        }
        header.columns().stream()
                .filter(column -> accepted.contains(column.term().field()))
                .forEach(this::take);
        if (!strict && kind.fields().contains(Field.HOLE) && kind != TableKind.ROUTE && !has(Field.HOLE)) {
            sheet.lines().subList(0, header.first()).forEach(this::namesHole);
        }
        reportUnread(
                IntStream.range(0, header.headings().size())
                        .filter(index -> at(index) == null
                                && !header.headings().get(index).isEmpty()
                                && (strict || !preview.isBlank(index)))
                        .boxed()
                        .toList(),
                header.headings(),
                headingPlace,
                strict,
                findings);
        boolean complete = true;
        for (List<Field> group : kind.required()) {
            if (group.stream().noneMatch(this::has)) {
                complete = false;
                findings.error(
                        headingPlace,
                        "%s表缺少一列：%s",
                        "the %s table lacks a column: %s",
                        kind.label(),
                        new Text(
                                group.stream().map(f -> f.label().zh()).collect(Collectors.joining(" 或 ")),
                                group.stream().map(f -> f.label().en()).collect(Collectors.joining(" or "))));
            }
        }
        if (complete) {
            readRows();
        }
        return this;
    }

    private void take(Column column) {
        Field field = column.term().field();
        Column twin = columns.stream()
                .filter(other -> other.term().equals(column.term()))
                .findFirst()
                .orElse(null);
        if (twin != null && field != Field.REMARK) {
            if (twin.measure() == column.measure()) {
                refuse(
                        column,
                        "与 %s 列同为%s：请删除或改名其中一列",
                        "column %s also holds the %s: remove or rename one of them",
                        twin.label(),
                        column.term().label());
            }
            // Otherwise a density stands beside a unit weight, and the first of them is read.
            return;
        }
        if (field == Field.WATER) {
            refuse(
                    column,
                    "无法判断是埋深还是高程：请将表头改为“稳定水位埋深”或“稳定水位高程”",
                    "this could be a depth or a level: head it \"water depth\" or \"water elevation\"");
        } else if (column.factor() == null && !column.unit().isEmpty()) {
            refuse(
                    column,
                    "单位“%s”不适用于%s，或前后不一致：可用 (%s)",
                    "the unit \"%s\" does not fit the %s, or is given in two ways: write, for one, (%s)",
                    Spelling.quote(column.unit()),
                    column.term().label(),
                    column.measure().usual().isEmpty() ? "-" : column.measure().usual());
        } else if (column.factor() == null) {
            refuse(
                    column,
                    "%s的单位未注明：请写在表头中，如 (%s)",
                    "the unit of the %s is not stated: put it in the heading, such as (%s)",
                    column.term().label(),
                    column.measure().usual().isEmpty() ? "-" : column.measure().usual());
        }
        columns.add(column);
        byField.putIfAbsent(field, column);
    }

    /** Takes the hole from a line such as 孔号：ZK3, which stands above its rows. */
    private boolean namesHole(Sheet.Line line) {
        List<String> filled =
                line.cells().stream().filter(cell -> !cell.isEmpty()).distinct().toList();
        for (int i = 0; i < filled.size(); i++) {
            Matcher named = HOLE_ABOVE.matcher(filled.get(i));
            if (named.matches()) {
                String within = Objects.toString(named.group(1), "");
                String next = i + 1 < filled.size() ? filled.get(i + 1) : "";
                holeAbove = within.isEmpty() ? next : within;
                return true;
            }
        }
        return false;
    }

    static void reportUnread(
            List<Integer> indexes, List<String> headings, Place headingPlace, boolean strict, Findings findings) {
        List<Text> ignored = indexes.stream()
                .map(index -> Text.verbatim(Sheet.letters(index) + " (" + Spelling.quote(headings.get(index)) + ")"))
                .toList();
        if (!ignored.isEmpty()) {
            Text message = strict
                    ? new Text("不认识这些列：%s", "these columns are not known: %s")
                    : new Text("这些列未读取：%s", "these columns are not read: %s");
            findings.add(
                    strict ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                    headingPlace,
                    null,
                    message.with(Text.list(ignored)));
        }
    }

    private void readRows() {
        List<Sheet.Line> body =
                sheet.lines().subList(header.end(), sheet.lines().size());
        Set<List<String>> above = sheet.lines().subList(0, header.end()).stream()
                .map(Sheet.Line::cells)
                .collect(Collectors.toSet());
        Numerals numerals = Numerals.of(body);
        int width = header.headings().size();
        while (header.headings().get(width - 1).isEmpty()) {
            width--;
        }
        boolean warned = false;
        for (Sheet.Line line : body) {
            if ((holeAbove != null && namesHole(line))
                    || above.contains(line.cells())
                    || (kind != TableKind.COLUMN_ENTRIES && isNoData(line))) {
                continue;
            }
            Place place = sheet.place(line.number());
            int size = line.cells().size();
            if (sheet.delimited() && line.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                findings.error(
                        place,
                        "此行的单元格多于表头的 %s 列：请检查多余的分隔符，或为该列加上表头",
                        "the row has more cells than the %s headings: look for a stray separator, or head the column",
                        width);
                continue;
            }
            if (sheet.delimited() && size < width && !warned) {
                warned = true;
                findings.warn(
                        place,
                        "此行只有 %s 个单元格，表头有 %s 列：行末缺少的按空白处理，请确认各列没有错位",
                        "the row has %s cells under %s headings: those at its end count as empty, so check that none has shifted",
                        size,
                        width);
            }
            rows.add(new Row(
                    place,
                    line,
                    byField,
                    holeAbove == null ? Map.of() : Map.of(Field.HOLE, holeAbove),
                    numerals,
                    findings));
        }
    }

    /** A row of signatures, notes, totals or dashes. */
    static boolean isNoData(Sheet.Line line) {
        String first = line.cells().stream()
                .filter(cell -> !Spelling.isEmpty(cell))
                .findFirst()
                .orElse("#");
        if (NOT_DATA.matcher(Spelling.key(first)).matches()) {
            boolean damagedCell = first.startsWith("#") && (first.endsWith("!") || first.equals("#N/A"));
            boolean numbered = first.length() > 1 && first.charAt(0) == '#' && Character.isDigit(first.charAt(1));
            return !damagedCell && !numbered;
        }
        return false;
    }
}
