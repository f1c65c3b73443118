package org.groundwork.intake.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.groundwork.intake.Place;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Limits;
import org.groundwork.intake.sheet.Numerals;
import org.groundwork.intake.sheet.Sheet;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.table.Corrections;
import org.groundwork.intake.table.Table;
import org.groundwork.intake.table.TableKind;
import org.jspecify.annotations.Nullable;

/**
 * Reads 理正 interface text: a record to a line, a tag such as {@code #TC#} and then fields between tabs, each record
 * belonging to the {@code #ZK#} above it. The records of one tag become a sheet, and are read as any other table.
 */
final class LizhengText {
    static final Pattern SIGN = Pattern.compile("^ *#(ZK|TC|QY)#", Pattern.MULTILINE);

    private static final Pattern RECORD = Pattern.compile(" *([#%][A-Za-z0-9]{2,8}[#%])(.*)", Pattern.DOTALL);
    /** In metres. A longer sample is a depth, in the order of fields that puts the layer second. */
    private static final double LONGEST_SAMPLE = 2;

    /** The fields of each tag in order. A few more are added here, after the file's own. */
    private enum Tag {
        ZK(TableKind.HOLES, "钻孔编号 勘探点类型 X坐标 Y坐标 偏移量 孔口标高 水面标高 勘探深度 探井深度 钻孔直径 勘探开始日期 勘探结束日期", ""),
        TC(
                TableKind.STRATA,
                "岩土名称 层底深度 地层厚度 主层编号 亚层编号 次亚层编号 地质时代 地质成因 颜色 密实度 湿度 可塑性 浑圆度 均匀性"
                        + " 风化程度 岩层倾向 岩层倾角 矿物成分 结构构造 包含物 气味 描述 完整程度 坚硬程度 破碎程度 节理发育 节理间距",
                "孔号"),
        QY(
                TableKind.LAB,
                "取样编号 取样深度 取样长度 取样类型 质量密度 土粒比重 含水量(%) 液限 塑限 最小密度 最大密度 水上休止角 水下休止角"
                        + " 渗透系数(单位未注明) 水平渗透系数(单位未注明) 垂直渗透系数(单位未注明) 单轴抗压强度 自然抗压强度 饱和抗压强度 抗拉强度"
                        + " 岩石抗剪强度 软化系数 桩侧摩阻力 桩端摩阻力 十字板剪切强度 无侧限抗压强度(原状) 无侧限抗压强度(重塑) 灵敏度 透水率"
                        + " 剪切波速 纵波波速 动弹性模量 动剪切模量 动泊松比 回弹模量",
                "孔号 孔隙比 终止深度"),
        BG(TableKind.FIELD_TESTS, "试验点底深度 标贯类型 特征值 杆长 一阵击数长度 一阵击数 标贯击数 修正系数 修正后击数 修正否 参与否", "孔号"),
        JT(TableKind.FIELD_TESTS, "试验点底深度 静探类型 锥头阻力(单位未注明) 侧壁摩阻力 比贯入阻力", "孔号"),
        SB(TableKind.FIELD_TESTS, "试验深度 十字板类型 十字板剪切强度 残余剪切强度 参与否", "孔号"),
        SW(TableKind.WATER, "水位深度 水位类型 含水层号 测水日期 水温 水位范围 性质 参与否", "孔号");

        private final TableKind kind;
        private final String own;
        private final String added;

        Tag(TableKind kind, String own, String added) {
            this.kind = kind;
            this.own = own;
            this.added = added;
        }
    }

    private final String file;
    private final Findings findings;
    private final Map<Tag, List<Sheet.Line>> records = new EnumMap<>(Tag.class);
    private final Map<String, List<Integer>> unread = new LinkedHashMap<>();
    private @Nullable String hole;

    private LizhengText(String file, Findings findings) {
        this.file = file;
        this.findings = findings;
    }

    static void read(String file, String text, Corrections corrections, Contents contents, Findings findings) {
        LizhengText reader = new LizhengText(file, findings);
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            number++;
            Limits.checkGrid(number, 0, 0);
            reader.line(lines.next(), number);
        }
        reader.records.forEach((tag, lines) -> {
            Table table = Table.headed(reader.sheet(tag, lines), tag.kind, corrections, findings);
            SurveyTables.read(table, contents);
            contents.tables.add(table.summary());
        });
        reader.unread.forEach((tag, rows) -> findings.warn(
                new Place(file, tag, rows.get(0)), "%s 条 %s 记录未读取", "%s %s records are not read", rows.size(), tag));
    }

    private void line(String line, int number) {
        if (line.isBlank() || line.strip().startsWith(";")) {
            return;
        }
        Place place = new Place(file, null, number);
        Matcher record = RECORD.matcher(line);
        if (!record.matches()) {
            findings.error(
                    place,
                    "“%s”不是理正记录：应以 #ZK#、#TC# 等标记开头",
                    "\"%s\" is no 理正 record: it must open with a tag such as #ZK# or #TC#",
                    Spelling.quote(line));
            return;
        }
        Tag tag = Arrays.stream(Tag.values())
                .filter(known -> record.group(1).equalsIgnoreCase("#" + known + "#"))
                .findFirst()
                .orElse(null);
        if (tag == null) {
            unread.computeIfAbsent(record.group(1), name -> new ArrayList<>()).add(number);
            return;
        }
        List<String> names = List.of(tag.own.split(" "));
        List<String> fields = Arrays.stream(record.group(2).split("\t", names.size() + 1))
                .limit(names.size())
                .map(Spelling::trim)
                .collect(Collectors.toCollection(ArrayList::new));
        if (fields.size() == 1 && fields.get(0).matches("(?s).*[ ,].*")) {
            findings.error(place, "各字段应以制表符分隔", "the fields must be separated by tabs");
            return;
        }
        fields.addAll(Collections.nCopies(names.size() - fields.size(), ""));
        int takesPart = names.indexOf("参与否");
        if (tag == Tag.ZK) {
            hole = fields.get(0);
        } else if (hole == null || hole.isEmpty()) {
            findings.error(place, "此记录之前没有写明孔号的 #ZK# 记录", "no #ZK# record above this one names its hole");
            return;
        } else if (takesPart >= 0 && isZero(fields.get(takesPart))) {
            findings.warn(place, "此记录标为不参与统计，未采用", "the record is marked as taking no part, and is left out");
            return;
        } else {
            fields.add(hole);
        }
        if (tag == Tag.QY) {
            sample(fields, place);
        } else if (tag == Tag.TC && isZero(fields.get(2))) {
            fields.set(2, "");
        }
        records.computeIfAbsent(tag, first -> new ArrayList<>()).add(new Sheet.Line(number, fields));
    }

    /** A result of 0 was not tested. There is no field for the void ratio: it is Gs (1 + w) / ρ − 1. */
    private void sample(List<String> fields, Place place) {
        Double depth = Numerals.DECIMAL_POINT.parse(fields.get(1));
        Double length = Numerals.DECIMAL_POINT.parse(fields.get(2));
        Double type = Numerals.DECIMAL_POINT.parse(fields.get(3));
        if ((length == null ? !Spelling.isEmpty(fields.get(2)) : length < 0 || length > LONGEST_SAMPLE)
                || (type != null && type % 1 != 0)) {
            findings.error(
                    place,
                    "#QY# 的字段应依次为编号、深度、长度（m）、类型，而此行不是",
                    "#QY# holds number, depth, length (m) and type in that order, and this record does not");
        }
        for (int index = 4; index < fields.size() - 1; index++) {
            if (isZero(fields.get(index))) {
                fields.set(index, "");
            }
        }
        Double density = Numerals.DECIMAL_POINT.parse(fields.get(4));
        Double gravity = Numerals.DECIMAL_POINT.parse(fields.get(5));
        Double water = Numerals.DECIMAL_POINT.parse(fields.get(6));
        fields.add(
                density == null || gravity == null || water == null
                        ? ""
                        : decimals(gravity * (1 + water / 100) / density - 1));
        fields.add(depth == null || length == null || length == 0 ? "" : decimals(depth + length));
    }

    private Sheet sheet(Tag tag, List<Sheet.Line> lines) {
        List<String> headings =
                new ArrayList<>(List.of((tag.own + " " + tag.added).strip().split(" ")));
        // The sample's length is read through the bottom depth, and strata without numbers go by their names.
        headings.replaceAll(heading -> heading.equals("取样长度") ? "" : heading);
        if (tag == Tag.TC && lines.stream().allMatch(line -> line.cell(3).isEmpty())) {
            headings.set(3, "");
        }
        if (tag == Tag.SB) {
            findings.warn(
                    new Place(file, "#SB#", lines.get(0).number()),
                    "#SB# 的字段顺序未经证实：第 3 个字段按十字板强度（kPa）读取，请核对",
                    "the order of the fields of #SB# is not confirmed: the third is read as the vane strength in kPa, so check it");
        }
        List<Sheet.Line> all =
                new ArrayList<>(List.of(new Sheet.Line(lines.get(0).number(), headings)));
        all.addAll(lines);
        return new Sheet(file, "#" + tag + "#", false, all);
    }

    private static boolean isZero(String field) {
        return Objects.equals(Numerals.DECIMAL_POINT.parse(field), 0.0);
    }

    private static String decimals(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }
}
