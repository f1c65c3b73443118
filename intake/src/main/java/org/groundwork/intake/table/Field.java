package org.groundwork.intake.table;

import java.util.regex.Pattern;
import org.groundwork.geotech.text.Text;

/** What a column can hold, with the headings that say so. Headings are matched whole, folded and without spaces. */
public enum Field {
    HOLE("孔号", "hole", Measure.TEXT, "(钻孔|勘探点|勘探孔|孔)(编号|号|名称)|钻孔|(bore)?hole(id|no\\.?|name)?|locaid|bh"),
    CHAINAGE("桩号", "chainage", Measure.LENGTH, "(中心)?(里程桩号|里程|桩号)|chainage|station"),
    OFFSET("偏距", "offset", Measure.LENGTH, "(偏距|偏移量|偏移)(左/右|左负右正|左-右\\+)?|offset"),
    NORTHING("X坐标", "northing", Measure.LENGTH, "x坐标|坐标x|x|北坐标[xn]?|northing"),
    EASTING("Y坐标", "easting", Measure.LENGTH, "y坐标|坐标y|y|东坐标[ye]?|easting"),
    LEVEL("地面高程", "ground level", Measure.LENGTH, "(孔口|原?地面)(高程|标高)|高程|标高|(ground)?(level|elevation)"),
    HOLE_DEPTH("孔深", "hole depth", Measure.LENGTH, "孔深|(勘探|终孔|钻孔)深度|(hole|final|total)depth"),
    WATER_DEPTH("稳定水位埋深", "water depth", Measure.LENGTH, "(稳定|静止|地下)?水位(埋深|深度)|(ground)?waterdepth|depthtowater"),
    WATER_LEVEL("稳定水位高程", "water elevation", Measure.LENGTH, "(稳定|静止|地下)?水位(高程|标高)|(ground)?waterelevation"),
    WATER_STRIKE("初见水位埋深", "water strike", Measure.LENGTH, "初见水位(埋深|深度)|waterstrike(depth)?"),
    /** Could be a depth or a level, so it is always refused. */
    WATER("水位", "water level", Measure.LENGTH, "(稳定|静止|地下)?水位|(ground)?waterlevel"),
    WATER_KIND("水位类型", "water type", Measure.TEXT, "水位(类型|类别)|water(type|kind)"),
    LAYER("层号", "layer", Measure.TEXT, "层号([及与和]名称)?|层序号?|(地层|土层|主层)(编号|号|代号)|(layer|stratum)(code|no\\.?|id)?"),
    SUBLAYER("亚层编号", "sublayer", Measure.TEXT, "亚层(编号|号)|sublayer"),
    SUBSUBLAYER("次亚层编号", "sub-sublayer", Measure.TEXT, "次亚层(编号|号)"),
    NAME("名称", "name", Measure.TEXT, "(岩土|地层|土层|岩性|土的|构造物|结构物|基础)?名称|岩性|土名|(soil|layer|structure)?name|soil"),
    DESCRIPTION("描述", "description", Measure.TEXT, "(岩土|地层|岩性)?描述|description"),
    TOP("层顶深度", "top depth", Measure.LENGTH, "(层顶|起始)(深度|埋深)|top(depth)?|depthfrom|fromdepth"),
    BOTTOM("层底深度", "bottom depth", Measure.LENGTH, "(层底|终止)(深度|埋深)|(bottom|base)(depth)?|depthto|todepth"),
    THICKNESS("层厚", "thickness", Measure.LENGTH, "层厚|(地层|分层)?厚度|thickness"),
    SAMPLE("土样编号", "sample", Measure.TEXT, "(野外)?(土样|取样|试样|样品)(编号|号)|野外编号|sample(id|no\\.?|ref)?"),
    LAB_NUMBER("室内土样编号", "laboratory number", Measure.TEXT, "室内(土样)?编号|lab(oratory)?(no\\.?|number)"),
    DEPTH("深度", "depth", Measure.LENGTH, "(取样|取土|试验|测试|试验点底?|标贯|起止|分层)?深度(范围)?|(sample|test)?depth(range)?"),
    SHEAR_METHOD("试验方法", "shear test", Measure.TEXT, "(剪切|试验)方法|shear(test|method)|test(method|type)"),
    COHESION("黏聚力", "cohesion", Measure.STRESS, ParameterNames.COHESION),
    FRICTION("内摩擦角", "friction angle", Measure.ANGLE, ParameterNames.FRICTION),
    /** Named by {@link ParameterNames}. */
    SOIL_PARAMETER("土性指标", "soil parameter", Measure.RATIO, "(?!)"),
    /** The void ratio under one pressure. */
    CURVE_POINT("孔隙比 e–p", "void ratio e–p", Measure.RATIO, "(?!)"),
    SPECIMEN_HEIGHT(
            "试样原始高度", "specimen height", Measure.MILLIMETRES, "(试样|土样)?(原始|初始)高度(h[0o])?|specimenheight(h0)?|h[0o]"),
    LOADED_HEIGHT("加压稳定后高度", "loaded height", Measure.MILLIMETRES, "(加压(稳定)?后|浸水前)高度(hp)?|loadedheight(hp)?|hp"),
    SOAKED_HEIGHT(
            "浸水稳定后高度", "soaked height", Measure.MILLIMETRES, "(浸水(稳定)?后高度|soakedheight)(h['′]p|hp['′])?|h['′]p|hp['′]"),
    OVERBURDEN_HEIGHT(
            "自重压力稳定后高度",
            "overburden loaded height",
            Measure.MILLIMETRES,
            "(自重压力(稳定后|下)高度|overburdenloadedheight)(hz)?|hz"),
    OVERBURDEN_SOAKED_HEIGHT(
            "自重压力浸水后高度",
            "overburden soaked height",
            Measure.MILLIMETRES,
            "(自重压力下?浸水(稳定)?后高度|overburdensoakedheight)(h['′]z|hz['′])?|h['′]z|hz['′]"),
    DESIGN_LEVEL("设计高程", "design level", Measure.LENGTH, "(路面)?设计(高程|标高)|design(level|elevation)"),
    FILL_HEIGHT("填土高度", "fill height", Measure.LENGTH, "(填土|填方|路堤|填筑)高度|填高|(fill|embankment)height"),
    WIDTH("路基宽度", "crest width", Measure.LENGTH, "路基顶?宽度?|顶宽|(crest)?width"),
    SLOPE("边坡坡率", "side slope", Measure.RATIO, "(边坡坡率|边坡|坡率|坡比)(1?[mn])?|(side)?slope(1?[mn])?"),
    STRUCTURE("构造物类型", "structure type", Measure.TEXT, "(构造物|结构物|结构)?类型|(structure)?(type|kind)"),
    ZONE("场地条件", "site condition", Measure.TEXT, "场地(条件|类型)|特殊路段|(site)?(condition|zone|flag)"),
    FROM("起点桩号", "start chainage", Measure.LENGTH, "(起点|起始)(桩号|里程)|起点|(from|start)(chainage)?"),
    TO("终点桩号", "end chainage", Measure.LENGTH, "(终点|终止|讫点)(桩号|里程)|终点|(to|end)(chainage)?"),
    LENGTH("长度", "length", Measure.LENGTH, "沿线长度|桥长|桥梁全长|lengthalongroute"),
    FOUNDATION("基础类型", "foundation type", Measure.TEXT, "基础(类型|形式)|(foundation|footing)(type|kind)"),
    BASE_WIDTH("宽度", "base width", Measure.LENGTH, "(基础|基底)?宽度|(base|foundation|footing)width"),
    BASE_LENGTH("长度", "base length", Measure.LENGTH, "(基础|基底)?长度|(base|foundation|footing)?length"),
    EMBEDMENT("埋深", "embedment", Measure.LENGTH, "(基础|基底)?(埋深|埋置深度)|embedment(depth)?|(founding|foundation)depth"),
    PRESSURE("基底压力", "base pressure", Measure.STRESS, "基底(平均)?压力(标准值)?(pk)?|(base|bearing)?pressure"),
    DESIGN_PRESSURE("基底压力设计值", "design pressure", Measure.STRESS, "基底(平均)?压力设计值(pd)?|designpressure"),
    ADDED_PRESSURE("加层增加压力", "added pressure", Measure.STRESS, "加层(增加的?)?压力|addedpressure"),
    WALL_HEIGHT("墙高", "wall height", Measure.LENGTH, "(挡土?)?墙高度?|wallheight"),
    ALLOWABLE_SETTLEMENT("容许沉降", "allowable settlement", Measure.MILLIMETRES, "[容允]许沉降[量值]?|allowablesettlement"),
    SOIL_KIND("土类", "kind", Measure.TEXT, "土类|(soil)?kind"),
    SOFT("是否软土", "soft", Measure.TEXT, "是否软土|soft"),
    STRATA("包含地层", "strata", Measure.TEXT, "包含地层|strata"),
    USED("是否采用", "used", Measure.TEXT, "是否采用|used"),
    ITEM("项目", "item", Measure.TEXT, "项目|参数|item|parameter|factor"),
    VALUE("数值", "value", Measure.RATIO, "数值|取值|value"),
    PRICE("单价", "price", Measure.MONEY, "单价|price"),
    UNIT("单位", "unit", Measure.TEXT, "单位|unit"),
    SOURCE("来源", "source", Measure.TEXT, "来源|依据|source"),
    ACTION("操作", "action", Measure.TEXT, "操作|action"),
    METHOD("处理方法", "method", Measure.TEXT, "处理方法|method"),
    HEADING("表头", "heading", Measure.TEXT, "表头|heading"),
    MEANING("含义", "meaning", Measure.TEXT, "含义|meaning"),
    FILE("文件", "file", Measure.TEXT, "文件名?|file"),
    /** A dimension of a treatment, by its own name. */
    DIMENSION("尺寸", "dimension", Measure.LENGTH, "(?!)"),
    /** For people only. */
    REMARK(
            "备注",
            "remark",
            Measure.TEXT,
            "序号|备注|说明|缺省值|范围|条文|占位单价|no\\.?|remarks?|notes?|default|range|clause|placeholder");

    private final String zh;
    private final String en;
    private final Measure measure;
    private final Pattern headings;

    Field(String zh, String en, Measure measure, String headings) {
        this.zh = zh;
        this.en = en;
        this.measure = measure;
        this.headings = Pattern.compile(headings);
    }

    public Text label() {
        return new Text(zh, en);
    }

    /** The heading that a template gives it. */
    public Text heading() {
        boolean chainage = this == CHAINAGE || this == FROM || this == TO;
        String unit = chainage || measure.usual().isEmpty() ? "" : "(" + measure.usual() + ")";
        return new Text(zh + unit, unit.isEmpty() ? en : en + " " + unit);
    }

    Measure measure() {
        return measure;
    }

    boolean isNamed(String words) {
        return headings.matcher(words).matches();
    }
}
