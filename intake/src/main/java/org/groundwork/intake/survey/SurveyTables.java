package org.groundwork.intake.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.intake.Survey;
import org.groundwork.intake.route.Chainage;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.table.Column;
import org.groundwork.intake.table.Field;
import org.groundwork.intake.table.Matrix;
import org.groundwork.intake.table.Row;
import org.groundwork.intake.table.Table;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a recognised table into records. */
final class SurveyTables {
    private static final Map<Boolean, List<String>> SETTLED = Map.of(
            true,
            List.of("稳定", "standing", "稳定水位", "静止", "1", "1.0"),
            false,
            List.of("初见", "strike", "初见水位", "0", "0.0"));
    private final Contents contents;
    private final Map<String, Double> bottoms = new HashMap<>();
    private @Nullable String lastHole;

    private SurveyTables(Contents contents) {
        this.contents = contents;
    }

    static void read(Matrix matrix, Contents contents, Findings findings) {
        contents.tables.add(matrix.read(findings, new SurveyTables(contents)::stratum));
    }

    static void read(Table table, Contents contents) {
        SurveyTables reader = new SurveyTables(contents);
        Consumer<Row> each = switch (table.kind()) {
            case HOLES -> reader::hole;
            case WATER -> reader::water;
            case STRATA -> reader::stratum;
            case LAB -> new LabTable(table, contents)::read;
            case FIELD_TESTS -> row -> reader.fieldTest(row, table);
            case ROUTE -> contents.route::readPoint;
            case STRUCTURES -> contents.route::readStructure;
            case ZONES -> contents.route::readZone;
            case FOUNDATIONS -> row -> contents.route.readFoundation(row, table);
            default -> throw new IllegalArgumentException(table.kind() + " is not a survey table");
        };
        table.rows().forEach(each);
    }

    private void hole(Row row) {
        row.require(Field.HOLE);
        Chainage chainage = Chainage.read(row, Field.CHAINAGE);
        if (row.text(Field.NORTHING) != null || row.text(Field.EASTING) != null) {
            row.require(Field.NORTHING, Field.EASTING);
        }
        Survey.Borehole hole = new Survey.Borehole(
                row.raw(Field.HOLE),
                chainage == null ? null : chainage.label(),
                row.offset(),
                row.coordinate(Field.NORTHING),
                row.coordinate(Field.EASTING),
                row.level(Field.LEVEL),
                row.depth(row.has(Field.HOLE_DEPTH) ? Field.HOLE_DEPTH : Field.DEPTH),
                row.place());
        if (row.text(Field.HOLE) != null) {
            contents.holes.add(hole);
            water(row);
        }
    }

    private void water(Row row) {
        String hole = holeOf(row);
        Double depth = row.number(Field.WATER_DEPTH, -20, 500);
        Double level = row.level(Field.WATER_LEVEL);
        Double strike = row.number(Field.WATER_STRIKE, -20, 500);
        if (hole != null && (depth != null || level != null)) {
            boolean settled = !Boolean.FALSE.equals(row.choice(Field.WATER_KIND, SETTLED));
            contents.waterLevels.add(new Survey.WaterLevel(hole, depth, level, settled, row.place()));
        }
        if (hole != null && strike != null) {
            contents.waterLevels.add(new Survey.WaterLevel(hole, strike, null, false, row.place()));
        }
    }

    private void stratum(Row row) {
        String hole = holeOf(row);
        row.require(row.has(Field.LAYER) ? Field.LAYER : Field.NAME);
        Field lower = row.has(Field.BOTTOM) ? Field.BOTTOM : Field.DEPTH;
        row.require(row.has(lower) ? lower : Field.THICKNESS);
        LayerCodes.Named named = LayerCodes.split(row.raw(Field.LAYER));
        String name = Objects.requireNonNullElse(row.text(Field.NAME), named.name());
        String code = row.has(Field.LAYER) ? code(row, named.code()) : name.replace('粘', '黏');
        Double top = row.depth(Field.TOP);
        Double thickness = row.depth(Field.THICKNESS);
        Row.Depths depths = row.depths(lower);
        Double bottom = null;
        if (depths != null && depths.bottom() != null) {
            top = top == null ? Double.valueOf(depths.top()) : top;
            bottom = depths.bottom();
        } else if (depths != null && lower == Field.DEPTH) {
            row.error(
                    lower,
                    "无法判断是层顶还是层底：请将表头改为“层底深度”，或写作 2.0～5.5",
                    "this could be a top or a bottom: head it \"bottom depth\", or write a range such as 2.0~5.5");
        } else if (depths != null) {
            bottom = depths.top();
        }
        if (hole == null || row.failed()) {
            return;
        }
        if (bottom == null && thickness != null) {
            double above = top != null ? top : bottoms.getOrDefault(Spelling.key(hole), 0.0);
            bottom = Math.round((above + thickness) * 1e6) / 1e6;
        } else if (bottom != null && thickness != null && top == null) {
            top = Math.round((bottom - thickness) * 1e6) / 1e6;
        }
        if (bottom != null) {
            bottoms.put(Spelling.key(hole), bottom);
            contents.strata.add(
                    new Survey.Stratum(hole, code, name, top, bottom, row.text(Field.DESCRIPTION), row.place()));
        }
    }

    private static String code(Row row, String written) {
        StringBuilder code = new StringBuilder(LayerCodes.read(row, Field.LAYER, written));
        for (Field part : List.of(Field.SUBLAYER, Field.SUBSUBLAYER)) {
            String cell = row.text(part);
            if (cell != null && !LayerCodes.canonical(cell).equals("0")) {
                code.append('-').append(LayerCodes.canonical(cell));
            }
        }
        return code.toString();
    }

    private void fieldTest(Row row, Table table) {
        String hole = holeOf(row);
        row.require(Field.DEPTH);
        Row.Depths depths = row.depths(Field.DEPTH);
        for (Column column : table.columns(Field.SOIL_PARAMETER)) {
            SoilParameter parameter = Objects.requireNonNull(column.term().parameter());
            Double value = row.result(column, parameter);
            if (hole != null && depths != null && value != null) {
                contents.fieldTests.add(new Survey.FieldTest(hole, depths.middle(), parameter, value, row.place()));
            }
        }
    }

    /** A hole is often named on its first row only. */
    private @Nullable String holeOf(Row row) {
        if (row.text(Field.HOLE) != null) {
            lastHole = row.text(Field.HOLE);
        } else if (lastHole == null) {
            row.require(Field.HOLE);
        }
        return lastHole;
    }
}
