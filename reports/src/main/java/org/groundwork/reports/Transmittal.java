package org.groundwork.reports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.jasper.Pages;
import org.groundwork.reports.jasper.PdfVolume;
import org.groundwork.reports.jasper.Template;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.table.DrawnTable;
import org.groundwork.reports.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * 发文单: what was issued, by whom and to whom, with the hash of every file.
 *
 * @param number that of the package in its project
 * @param files those that the recipients get, which may include the manifest and the archive
 */
public record Transmittal(
        String institute,
        int number,
        Manifest manifest,
        List<Manifest.File> files,
        List<String> recipients,
        String issuedBy,
        LocalDate date) {

    /** As a PDF. */
    public byte[] print() {
        String stage = DesignStage.valueOf(manifest.stage()).label().zh();
        List<Table.Row> facts = new ArrayList<>(List.of(
                row("工程名称", manifest.project()),
                row("发文单位", institute),
                row("图册", "第 " + number + " 号，" + stage + "第 " + manifest.revision() + " 版"),
                row("代替", manifest.supersedes() == null ? "无，首次发出" : "第 " + manifest.supersedes() + " 版"),
                row("设计内容校验值", manifest.contentHash()),
                row("发出", issuedBy + "　" + date)));
        (recipients.isEmpty() ? List.of("＿＿＿＿＿＿＿＿") : recipients)
                .forEach(recipient -> facts.add(row("收文单位", recipient + "　　签收人：＿＿＿＿＿＿　日期：＿＿＿＿＿＿")));
        List<Table.Row> sheets = Stream.concat(
                        manifest.sheets().stream().map(sheet -> sheet(sheet, change(sheet.change()))),
                        manifest.withdrawn().stream().map(sheet -> sheet(sheet, "取消")))
                .toList();
        List<Drawing> strips = new ArrayList<>();
        strips(strips, Table.Column.headed("项目", "发文单"), facts);
        strips(strips, Table.Column.headed("册", "图号", "图表名称", "页数", "较前版"), sheets);
        strips(
                strips,
                Table.Column.headed("文件", "SHA-256"),
                files.stream().map(file -> row(file.path(), file.sha256())).toList());
        PdfVolume pdf = new PdfVolume(manifest.project() + " 发文单", institute, "第 " + number + " 号", date);
        pdf.add("发文单", Pages.of(strips));
        return pdf.export();
    }

    private static void strips(List<Drawing> strips, List<Table.Column> columns, List<Table.Row> rows) {
        DrawnTable table = new DrawnTable(new Table("", columns, rows, List.of()), Template.WIDTH, 3.4, 6.5);
        strips.add(table.heading());
        strips.addAll(table.rows());
        strips.add(new Canvas().finish(Template.WIDTH, 6));
    }

    private static Table.Row row(String name, String value) {
        return Table.Row.of(Cell.of(name), Cell.of(value));
    }

    private static Table.Row sheet(Manifest.Sheet sheet, String change) {
        return Table.Row.of(
                Cell.of(sheet.volume(), 0),
                Cell.of(sheet.number()),
                Cell.of(sheet.title()),
                Cell.of(sheet.pages(), 0),
                Cell.of(change));
    }

    private static String change(Manifest.@Nullable Change change) {
        if (change == null) {
            return "";
        }
        return switch (change) {
            case ADDED -> "新增";
            case CHANGED -> "修改";
            case UNCHANGED -> "未变";
        };
    }
}
