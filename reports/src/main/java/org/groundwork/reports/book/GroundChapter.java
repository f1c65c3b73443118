package org.groundwork.reports.book;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.ground.CompressionCurve;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.ParameterValue;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.table.Table.Column;
import org.groundwork.reports.table.Table.Row;

/** The holes, and each layer's parameters with where they came from. */
record GroundChapter(Manuscript book, DesignInput input) {
    private static final List<Column> PARAMETERS =
            Column.headed("指标", "符号", "单位", "采用值", "来源", "样本数", "剔除", "最小值", "最大值", "平均值", "变异\n系数", "说明");

    void write() {
        book.chapter("B", "B　地层与土性参数");
        book.topic("钻孔");
        book.table(
                "偏距以右侧为正",
                Column.headed("钻孔", "桩号", "偏距 (m)", "孔口高程 (m)", "水位埋深 (m)", "地层（层底深度，m）"),
                input.ground().holes().stream().map(this::hole).toList());
        input.ground().layers().forEach(this::layer);
    }

    private Row hole(Hole hole) {
        return Row.of(
                Cell.of(hole.id()),
                Cell.of(input.route().stationing().label(hole.station())),
                Cell.of(hole.offset(), 1),
                Cell.of(hole.level(), 2),
                Cell.of(hole.waterDepth(), 2),
                Cell.of(hole.strata().stream()
                        .map(stratum -> stratum.layer() + "（" + Numbers.shown(stratum.bottomDepth()) + "）")
                        .collect(Collectors.joining())));
    }

    private void layer(Layer layer) {
        book.topic("第 " + layer.code() + " 层　" + layer.name());
        Boolean soft = layer.softness().soft();
        book.paragraph("软土判别：" + (soft == null ? "未判定" : soft ? "软土" : "非软土") + "。"
                + layer.softness().reason().zh());
        if (layer.strata().size() > 1) {
            book.paragraph("由勘察地层 " + String.join("、", layer.strata()) + " 合并而成。");
        }
        List<Row> rows = new ArrayList<>();
        layer.parameters().forEach((parameter, value) -> rows.add(parameter(parameter, value)));
        book.table("土性参数（▲ 为人工录入值）", PARAMETERS, rows);
        CompressionCurve curve = layer.curve();
        if (curve != null) {
            book.paragraph("e–p 曲线（p 以 kPa 计）："
                    + curve.readings().stream()
                            .map(r -> "e(" + Numbers.shown(r.pressure()) + ") = " + Numbers.shown(r.voidRatio()))
                            .collect(Collectors.joining("，")));
        }
    }

    /** Permeabilities and the like are written with a power of ten. */
    private static Cell figure(double value) {
        if (value <= 0 || value >= 1e-3) {
            return Cell.figure(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4));
        int power = rounded.scale() - rounded.precision() + 1;
        return Cell.formula(Numbers.shown(rounded.movePointRight(power).doubleValue()) + "×10^{−" + power + "}");
    }

    private static Row parameter(SoilParameter parameter, ParameterValue value) {
        String origin = switch (value.origin()) {
            case MEAN -> "平均值";
            case STANDARD_VALUE -> "标准值";
            case ENTERED -> "▲ 录入";
        };
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.of(parameter.label().zh()),
                Cell.formula(parameter.symbol()),
                Cell.of(parameter.unit()),
                figure(value.value()),
                Cell.of(origin)));
        ParameterValue.Statistics tests = value.statistics();
        if (tests != null) {
            cells.addAll(List.of(
                    Cell.of(tests.count(), 0),
                    Cell.of(tests.rejected(), 0),
                    figure(tests.least()),
                    figure(tests.most()),
                    figure(tests.mean()),
                    Cell.of(tests.variation(), 2)));
        }
        while (cells.size() < PARAMETERS.size() - 1) {
            cells.add(Cell.NONE);
        }
        cells.add(Cell.of(value.note() == null ? "" : value.note().zh()));
        return new Row(cells, false);
    }
}
