package org.groundwork.intake.folder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.route.Stationing;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.ColumnMapping;
import org.groundwork.intake.Place;
import org.groundwork.intake.Problem;
import org.groundwork.intake.ProjectSettings;
import org.groundwork.intake.SourceFile;
import org.groundwork.intake.route.Chainage;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Origins;
import org.groundwork.intake.sheet.Sheet;
import org.groundwork.intake.sheet.Sheets;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.table.Column;
import org.groundwork.intake.table.Field;
import org.groundwork.intake.table.Row;
import org.groundwork.intake.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads the engineer's tables into settings. A row whose value is left empty enters nothing. */
public final class Entries {
    static final Map<Boolean, List<String>> YES_OR_NO =
            Map.of(true, List.of("是", "yes", "y", "true", "1", "√"), false, List.of("否", "no", "n", "false", "0", "×"));

    private final Function<List<ColumnMapping>, Stationing> route;
    private final Origins origins = new Origins();
    private final List<ColumnMapping> columns = new ArrayList<>();
    private final Findings findings;
    private final LayerEntries layers = new LayerEntries(origins);
    private final Map<String, ProjectSettings.HoleEntry> holes = new LinkedHashMap<>();
    private final Map<Factor, Double> factors = new EnumMap<>(Factor.class);
    private final Map<PayItem, Double> prices = new EnumMap<>(PayItem.class);
    private final List<Double> splits = new ArrayList<>();
    private final List<SectionEdits.Merge> merges = new ArrayList<>();
    private final List<SectionEdits.Pin> pins = new ArrayList<>();
    private final Map<EntryFile, String> seen = new EnumMap<>(EntryFile.class);
    private @Nullable Stationing stationing;

    private enum Action {
        SPLIT,
        MERGE,
        PIN
    }

    /** Chainages are placed by the route's stationing, which is asked for only if there are any. */
    public Entries(Function<List<ColumnMapping>, Stationing> route, Findings findings) {
        this.route = route;
        this.findings = findings;
    }

    /** Reads one file, whose name is its path in the project's folder. */
    public void read(SourceFile file) {
        Place whole = new Place(file.name(), null, 0);
        EntryFile entry = EntryFile.at(file.name());
        if (entry == null) {
            String known =
                    Arrays.stream(EntryFile.values()).map(EntryFile::path).collect(Collectors.joining(", "));
            findings.error(whole, "不认识此文件：可有 %s", "this file is not known: there can be %s", known);
            return;
        }
        String twin = seen.put(entry, file.name());
        if (twin != null) {
            findings.error(whole, "与 %s 是同一张表：请只保留一个", "%s is the same table: keep one of them", twin);
            return;
        }
        read(file, entry);
    }

    /** Reads a file of any name as this table. */
    public void read(SourceFile file, EntryFile entry) {
        try {
            for (Sheet sheet : Sheets.of(file, Sheets.text(file), findings)) {
                Table table = sheet.lines().isEmpty() ? null : Table.expect(sheet, entry.kind(), findings);
                if (table != null) {
                    table.rows().forEach(reader(entry, table));
                }
            }
        } catch (InputException e) {
            findings.add(Problem.Severity.ERROR, new Place(file.name(), null, 0), null, e.reason());
        }
    }

    public Origins origins() {
        return origins;
    }

    public List<ColumnMapping> columns() {
        return List.copyOf(columns);
    }

    public ProjectSettings settings(ProjectFile project) {
        DesignBasis basis = new DesignBasis(
                project.roadClass(),
                project.analysis(),
                factors,
                prices,
                new SectionEdits(splits, merges, pins),
                project.standards().governing(),
                project.standards().additions());
        return new ProjectSettings(
                project.name(),
                project.institute(),
                project.stage(),
                basis,
                layers.all(),
                List.copyOf(holes.values()),
                columns);
    }

    private Consumer<Row> reader(EntryFile entry, Table table) {
        return switch (entry) {
            case COLUMNS -> this::column;
            case LAYERS -> layers::readLayer;
            case PARAMETERS -> layers::readParameter;
            case HOLES -> this::hole;
            case FACTORS -> this::factor;
            case PRICES -> this::price;
            case SECTIONS -> row -> edit(row, table);
        };
    }

    private void column(Row row) {
        row.require(Field.HEADING, Field.MEANING);
        if (row.failed()) {
            return;
        }
        ColumnMapping mapping = new ColumnMapping(
                row.text(Field.FILE), row.raw(Field.HEADING), row.raw(Field.MEANING), row.text(Field.UNIT));
        try {
            mapping.check();
            once(
                    row,
                    Field.HEADING,
                    ColumnMapping.overlay(columns, List.of(mapping)).size() > columns.size() ? null : mapping);
            columns.add(mapping);
        } catch (InputException e) {
            row.error(Field.MEANING, e.reason());
        }
    }

    private void hole(Row row) {
        origins.put(row.place(), Origins.Of.HOLE, row.raw(Field.HOLE));
        row.require(Field.HOLE);
        ProjectSettings.HoleEntry entry = new ProjectSettings.HoleEntry(
                row.raw(Field.HOLE),
                row.choice(Field.USED, YES_OR_NO),
                station(row, Field.CHAINAGE),
                row.offset(),
                row.depth(Field.WATER_DEPTH));
        once(row, Field.HOLE, holes.put(Spelling.key(entry.id()), entry));
    }

    private void factor(Row row) {
        Factor factor = item(row, List.of(Factor.values()), Factor::label, Factor::unit);
        Double value = factor == null ? null : row.number(Field.VALUE, factor.least(), factor.most());
        if (factor != null && value != null) {
            once(row, Field.ITEM, factors.put(factor, value));
        }
    }

    private void price(Row row) {
        PayItem item = item(row, List.of(PayItem.values()), PayItem::label, PayItem::unit);
        Double price = row.number(Field.PRICE, 0, 1e8);
        if (item != null && price != null) {
            once(row, Field.ITEM, prices.put(item, price));
        }
    }

    private static <E extends Enum<E>> @Nullable E item(
            Row row, List<E> all, Function<E, Text> label, Function<E, String> unit) {
        E item = Labels.find(row.raw(Field.ITEM), all, label);
        String stated = row.text(Field.UNIT);
        if (item == null) {
            row.error(
                    Field.ITEM,
                    "不认识“%s”：可用的项目见 groundwork init 生成的模板",
                    "\"%s\" is not known: the template from groundwork init lists the items",
                    Spelling.quote(row.raw(Field.ITEM)));
        } else if (stated != null && !Spelling.key(stated).equals(Spelling.key(unit.apply(item)))) {
            // Excel's Chinese CSV has no ² or ³, and writes a question mark for them.
            if (!stated.equals(unit.apply(item).replaceAll("[²³]", "?"))) {
                row.error(Field.UNIT, "单位应为“%s”", "the unit must be \"%s\"", unit.apply(item));
            }
        }
        return item;
    }

    private void edit(Row row, Table table) {
        row.require(Field.ACTION, Field.CHAINAGE);
        Action action = row.choice(
                Field.ACTION,
                Map.of(
                        Action.SPLIT, List.of("分段", "split", "拆分"),
                        Action.MERGE, List.of("合并", "merge"),
                        Action.PIN, List.of("指定", "pin")));
        Double station = station(row, Field.CHAINAGE);
        Double end = station(row, Field.TO);
        Map<Dimension, Double> dimensions = new EnumMap<>(Dimension.class);
        for (Column column : table.columns(Field.DIMENSION)) {
            Double size = row.number(column, 0, 100);
            if (size != null) {
                dimensions.put(Objects.requireNonNull(column.term().dimension()), size);
            }
        }
        if (action == null || station == null) {
            return;
        }
        origins.put(row.place(), Origins.Of.EDIT, station);
        if ((action != Action.PIN && (row.text(Field.METHOD) != null || !dimensions.isEmpty()))
                || (action != Action.MERGE && end != null)) {
            row.error(
                    Field.ACTION,
                    "终点桩号只用于“合并”，处理方法和尺寸只用于“指定”",
                    "an end belongs only to a merge, and a method and sizes only to a pin");
        } else if (action == Action.SPLIT) {
            splits.add(station);
        } else if (action == Action.PIN) {
            // The id of no treatment is a word that elsewhere means an empty cell.
            if (!row.raw(Field.METHOD).equalsIgnoreCase("none")) {
                row.require(Field.METHOD);
            }
            pins.add(new SectionEdits.Pin(station, Spelling.fold(row.raw(Field.METHOD)), dimensions));
        } else if (end != null && end > station) {
            merges.add(new SectionEdits.Merge(station, end));
        } else {
            row.error(Field.TO, "合并需要大于起点的终点桩号", "a merge needs an end beyond its start");
        }
    }

    private @Nullable Double station(Row row, Field field) {
        Chainage chainage = Chainage.read(row, field);
        if (chainage == null) {
            return null;
        }
        if (stationing == null) {
            stationing = route.apply(columns);
        }
        try {
            return chainage.station(stationing);
        } catch (InputException e) {
            row.error(field, e.reason());
            return null;
        }
    }

    /** Reports a row that enters again what an earlier one did. */
    static void once(Row row, Field field, @Nullable Object earlier) {
        if (earlier != null) {
            row.error(field, "“%s”已在前面填写过", "\"%s\" is already entered above", Spelling.quote(row.raw(field)));
        }
    }
}
