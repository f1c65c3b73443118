package org.groundwork.intake.table;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/** The tables that can be read, and their columns. Of each required group, one column must be there. */
public enum TableKind {
    HOLES(
            "勘探点",
            "holes",
            "HOLE",
            "CHAINAGE OFFSET NORTHING EASTING LEVEL HOLE_DEPTH DEPTH WATER_DEPTH WATER_LEVEL WATER_STRIKE WATER"),
    WATER("地下水位", "water levels", "HOLE", "WATER_DEPTH WATER_LEVEL WATER_STRIKE WATER WATER_KIND"),
    STRATA("地层", "strata", "HOLE LAYER|NAME BOTTOM|THICKNESS|DEPTH", "SUBLAYER SUBSUBLAYER TOP DESCRIPTION"),
    LAB(
            "土工试验",
            "laboratory tests",
            "HOLE|SAMPLE DEPTH|TOP",
            "LAB_NUMBER BOTTOM SHEAR_METHOD COHESION FRICTION SOIL_PARAMETER CURVE_POINT SPECIMEN_HEIGHT"
                    + " LOADED_HEIGHT SOAKED_HEIGHT OVERBURDEN_HEIGHT OVERBURDEN_SOAKED_HEIGHT"),
    FIELD_TESTS("原位测试", "field tests", "HOLE DEPTH", "SOIL_PARAMETER"),
    ROUTE("路线", "route", "CHAINAGE|HOLE DESIGN_LEVEL|FILL_HEIGHT WIDTH SLOPE", "LEVEL NORTHING EASTING"),
    STRUCTURES("构造物", "structures", "STRUCTURE FROM|CHAINAGE TO|LENGTH", "NAME"),
    ZONES("场地条件", "site zones", "ZONE FROM TO", ""),
    FOUNDATIONS(
            "基础",
            "foundations",
            "FOUNDATION|STRUCTURE CHAINAGE BASE_WIDTH|WIDTH BASE_LENGTH EMBEDMENT|DEPTH PRESSURE",
            "NAME DESIGN_PRESSURE ADDED_PRESSURE WALL_HEIGHT ALLOWABLE_SETTLEMENT"),
    COLUMN_ENTRIES("列的含义", "column mappings", "HEADING MEANING", "UNIT FILE"),
    LAYER_ENTRIES("地层划分", "layers", "LAYER", "NAME SOIL_KIND SOFT STRATA HOLE TOP BOTTOM"),
    PARAMETER_ENTRIES("土层参数", "parameters", "LAYER ITEM VALUE", "UNIT SOURCE"),
    HOLE_ENTRIES("钻孔取舍", "hole choices", "HOLE", "USED CHAINAGE OFFSET WATER_DEPTH"),
    FACTOR_ENTRIES("设计参数", "factors", "ITEM VALUE", "UNIT"),
    PRICE_ENTRIES("单价", "prices", "ITEM PRICE", "UNIT"),
    SECTION_ENTRIES("分段调整", "section edits", "ACTION CHAINAGE", "TO METHOD DIMENSION");

    /** Those that are told by their headings. The engineer's own tables are told by the names of their files. */
    static final List<TableKind> SURVEYED =
            List.of(HOLES, WATER, STRATA, LAB, FIELD_TESTS, ROUTE, STRUCTURES, ZONES, FOUNDATIONS);

    private static final Set<SoilParameter> IN_SITU =
            Set.of(SoilParameter.VANE_STRENGTH, SoilParameter.CONE_RESISTANCE, SoilParameter.SPT_BLOWS);

    private final String zh;
    private final String en;
    private final String required;
    private final String optional;

    TableKind(String zh, String en, String required, String optional) {
        this.zh = zh;
        this.en = en;
        this.required = required;
        this.optional = optional;
    }

    public Text label() {
        return new Text(zh, en);
    }

    /** Of all survey and route tables, in their order of declaration. */
    static Set<Field> surveyedFields() {
        return SURVEYED.stream()
                .flatMap(kind -> kind.fields().stream())
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Field.class)));
    }

    List<List<Field>> required() {
        return Arrays.stream(required.split(" "))
                .map(group -> fields(group).toList())
                .toList();
    }

    Set<Field> fields() {
        return fields(required + " REMARK " + optional).collect(Collectors.toSet());
    }

    private static Stream<Field> fields(String names) {
        return Arrays.stream(names.split("[ |]")).map(Field::valueOf);
    }

    /** The kind of survey or route table that has these columns, if any has. */
    static @Nullable TableKind of(List<Column> columns) {
        Set<Field> has = columns.stream().map(column -> column.term().field()).collect(Collectors.toSet());
        Predicate<String> any = names -> fields(names).anyMatch(has::contains);
        boolean inSitu = columns.stream()
                .map(column -> column.term().parameter())
                .allMatch(parameter -> parameter == null || IN_SITU.contains(parameter));
        if (any.test("FOUNDATION") || (any.test("PRESSURE") && any.test("BASE_WIDTH WIDTH"))) {
            return FOUNDATIONS;
        }
        if (any.test("DESIGN_LEVEL FILL_HEIGHT") || (has.contains(Field.WIDTH) && has.contains(Field.SLOPE))) {
            return ROUTE;
        }
        if (!any.test("HOLE SAMPLE DEPTH BOTTOM THICKNESS")) {
            if (!any.test("FROM TO CHAINAGE")) {
                return null;
            }
            return any.test("ZONE") ? ZONES : any.test("STRUCTURE") ? STRUCTURES : null;
        }
        if (any.test("SAMPLE LAB_NUMBER SOAKED_HEIGHT OVERBURDEN_SOAKED_HEIGHT")) {
            return LAB;
        }
        if (any.test("SOIL_PARAMETER CURVE_POINT COHESION") && any.test("DEPTH")) {
            return inSitu && !any.test("CURVE_POINT COHESION") ? FIELD_TESTS : LAB;
        }
        if (any.test("WATER_KIND")) {
            return WATER;
        }
        if (any.test("BOTTOM THICKNESS LAYER")) {
            return any.test("HOLE BOTTOM") ? STRATA : null;
        }
        if (any.test("CHAINAGE NORTHING EASTING LEVEL HOLE_DEPTH")) {
            return HOLES;
        }
        return any.test("WATER_DEPTH WATER_LEVEL WATER_STRIKE WATER") ? WATER : null;
    }
}
