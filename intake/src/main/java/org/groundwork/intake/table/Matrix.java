package org.groundwork.intake.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Place;
import org.groundwork.intake.Survey;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Numerals;
import org.groundwork.intake.sheet.Sheet;
import org.groundwork.intake.sheet.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Strata kept as a matrix: layers down and holes across, or the other way round. A cell holds a bottom depth, or a
 * thickness where the title says so, and is empty where the layer is absent.
 */
public final class Matrix {
    private static final int SEARCHED_ROWS = 30;
    private static final Pattern HOLE_ID =
            Pattern.compile("(\\([^()]{1,20}\\))?(钻孔)?[a-z][-a-z0-9_.]{0,30}\\d[a-z']?|\\d{1,5}(#|号孔?)");
    private static final Pattern LAYER_CODE = Pattern.compile("第?([①-⒇]|[(（]?\\d{1,2}(?![\\d.#号])).{0,20}");
    private static final Pattern CORNER = Pattern.compile(
            "(层号|地层|土层|layer).{0,3}[\\\\/]?(孔号|钻孔|hole).{0,3}|(孔号|钻孔|hole).{0,3}[\\\\/]?(层号|地层|土层|layer).{0,3}");
    private static final Pattern UNIT = Pattern.compile("(?:\\(|单位:)(m|cm|mm|ft)\\b");
    private static final Set<Field> LABELS =
            Set.of(Field.HOLE, Field.LAYER, Field.SUBLAYER, Field.SUBSUBLAYER, Field.NAME);

    private final Sheet sheet;
    private final int top;
    private final Vocabulary vocabulary;
    private final Map<Field, Column> labels = new EnumMap<>(Field.class);
    private final List<Integer> across = new ArrayList<>();
    private final List<Integer> others = new ArrayList<>();
    private final List<Survey.Column> shown = new ArrayList<>();
    private boolean holesAcross;

    private Matrix(Sheet sheet, int top, Vocabulary vocabulary) {
        this.sheet = sheet;
        this.top = top;
        this.vocabulary = vocabulary;
    }

    /** Null unless a row near the top names holes beside a column of layers, or layers beside a column of holes. */
    public static @Nullable Matrix find(Sheet sheet) {
        Vocabulary vocabulary = new Vocabulary(TableKind.surveyedFields());
        for (int top = 0; top < Math.min(sheet.lines().size() - 1, SEARCHED_ROWS); top++) {
            Matrix matrix = new Matrix(sheet, top, vocabulary);
            if (matrix.fits()) {
                return matrix;
            }
        }
        return null;
    }

    private boolean fits() {
        List<String> cells = sheet.lines().get(top).cells();
        List<Integer> rest = new ArrayList<>();
        for (int index = 0; index < cells.size(); index++) {
            String cell = cells.get(index);
            Column column = label(
                    index,
                    cell.isEmpty() && top > 0 ? sheet.lines().get(top - 1).cell(index) : cell);
            if ((column == null || labels.putIfAbsent(column.term().field(), column) != null) && !cell.isEmpty()) {
                rest.add(index);
            }
        }
        List<Integer> holes = rest.stream()
                .filter(index -> HOLE_ID.matcher(Spelling.key(cells.get(index))).matches())
                .toList();
        List<Integer> layers = rest.stream()
                .filter(index -> LAYER_CODE.matcher(cells.get(index)).matches())
                .toList();
        holesAcross =
                holes.size() >= layers.size() || !(labels.containsKey(Field.HOLE) || isCorner(labels.get(Field.LAYER)));
        across.addAll(holesAcross ? holes : layers);
        rest.stream().filter(index -> !across.contains(index)).forEach(others::add);
        // The corner may be headed by what runs across as well as by what runs down.
        Column corner = labels.remove(holesAcross ? Field.HOLE : Field.LAYER);
        if (corner != null) {
            labels.putIfAbsent(holesAcross ? Field.LAYER : Field.HOLE, corner);
        }
        long unknown = across.stream()
                .filter(index -> vocabulary.recognise(index, cells.get(index)) == null)
                .count();
        boolean named =
                labels.containsKey(Field.HOLE) || labels.containsKey(Field.LAYER) || labels.containsKey(Field.NAME);
        boolean tested = others.stream()
                .map(index -> vocabulary.recognise(index, cells.get(index)))
                .anyMatch(column -> column != null
                        && Set.of(Field.SOIL_PARAMETER, Field.DEPTH, Field.BOTTOM, Field.SAMPLE)
                                .contains(column.term().field()));
        return named && !tested && 2 * unknown > across.size() && across.size() >= others.size();
    }

    private static boolean isCorner(@Nullable Column column) {
        return column != null && CORNER.matcher(Spelling.key(column.heading())).matches();
    }

    private @Nullable Column label(int index, String cell) {
        if (CORNER.matcher(Spelling.key(cell)).matches()) {
            return new Column(index, cell, Term.of(Field.LAYER), Measure.TEXT, "", 1.0, false);
        }
        Column column = vocabulary.recognise(index, cell);
        return column != null && LABELS.contains(column.term().field()) ? column : null;
    }

    /** Gives each filled cell as a row of an ordinary table of strata, and then tells what was read. */
    public Survey.Table read(Findings findings, Consumer<Row> stratum) {
        Sheet.Line heads = sheet.lines().get(top);
        String title = Spelling.key(sheet.lines().subList(0, top + 1).stream()
                .flatMap(line -> line.cells().stream())
                .filter(cell -> !cell.contains("孔口") && !cell.contains("地面"))
                .collect(Collectors.joining("|", Objects.toString(sheet.name(), "") + "|", "")));
        Field field = content(title, findings);
        Matcher stated = UNIT.matcher(title);
        String unit = stated.find() ? stated.group(1) : "m";
        labels.forEach((label, column) -> shown.add(new Survey.Column(column.heading(), label.label(), "")));
        List<Sheet.Line> body = body(findings);
        Numerals numerals = Numerals.of(body);
        Set<String> seen = new HashSet<>();
        for (int index : field == null ? List.<Integer>of() : across) {
            String head = heads.cell(index);
            if (!seen.add(holesAcross ? Spelling.key(head) : head)) {
                findings.error(
                        sheet.place(heads.number()), "“%s”出现了两次", "\"%s\" heads two columns", Spelling.quote(head));
                continue;
            }
            Column column = new Column(
                    index,
                    head,
                    Term.of(Objects.requireNonNull(field)),
                    Measure.LENGTH,
                    unit,
                    Measure.LENGTH.factor(unit),
                    false);
            Map<Field, Column> columns = new EnumMap<>(labels);
            columns.put(field, column);
            shown.add(new Survey.Column(head, field.label(), unit));
            body.stream()
                    .filter(line -> !Spelling.isEmpty(line.cell(index)))
                    .forEach(line -> stratum.accept(new Row(
                            sheet.place(line.number()),
                            line,
                            columns,
                            Map.of(holesAcross ? Field.HOLE : Field.LAYER, head),
                            numerals,
                            findings)));
        }
        others.forEach(index -> shown.add(new Survey.Column(heads.cell(index), null, "")));
        Table.reportUnread(others, heads.cells(), sheet.place(heads.number()), false, findings);
        return new Survey.Table(
                sheet.file(), sheet.name(), new Text("地层（矩阵）", "strata, as a matrix"), body.size(), shown, null);
    }

    private @Nullable Field content(String title, Findings findings) {
        boolean thickness = Pattern.compile("层厚|厚度|thickness").matcher(title).find();
        boolean bottom = Pattern.compile("层底|bottom").matcher(title).find();
        if ((thickness && bottom)
                || Pattern.compile("标高|高程|层顶|elevation|level|topdepth")
                        .matcher(title)
                        .find()) {
            findings.error(
                    sheet.place(sheet.lines().get(top).number()),
                    "矩阵中只能是层底深度或层厚中的一种，而标题所示并非如此：请改正标题或数值",
                    "a matrix holds either bottom depths or thicknesses, and this one's title says otherwise: correct the title or the values");
            return null;
        }
        return thickness ? Field.THICKNESS : Field.BOTTOM;
    }

    /** Without signatures, and without rows such as the holes' levels, which stand among the layers. */
    private List<Sheet.Line> body(Findings findings) {
        Sheet.Line heads = sheet.lines().get(top);
        List<Sheet.Line> body = new ArrayList<>();
        for (Sheet.Line line : sheet.lines().subList(top + 1, sheet.lines().size())) {
            if (Table.isNoData(line) || line.cells().equals(heads.cells())) {
                continue;
            }
            Place place = sheet.place(line.number());
            Column other = holesAcross
                    ? labels.values().stream()
                            .map(label -> vocabulary.recognise(0, line.cell(label.index())))
                            .filter(column -> column != null && column.measure() == Measure.LENGTH)
                            .findFirst()
                            .orElse(null)
                    : null;
            if (other != null) {
                findings.warn(
                        place,
                        "“%s”不是地层，此行未读取：请放入勘探点表",
                        "\"%s\" is no layer, and its row is not read: put it in the table of holes",
                        Spelling.quote(other.heading()));
            } else if (IntStream.range(0, line.cells().size())
                    .anyMatch(index -> heads.cell(index).isEmpty()
                            && index > across.get(0)
                            && !Spelling.isEmpty(line.cell(index)))) {
                findings.error(place, "此行有数值位于没有表头的列中", "the row has a value in a column without a heading");
            } else if (!holesAcross
                    && Spelling.isEmpty(line.cell(
                            Objects.requireNonNull(labels.get(Field.HOLE)).index()))) {
                findings.error(place, "缺少孔号", "the hole is missing");
            } else {
                body.add(line);
            }
        }
        return body;
    }
}
