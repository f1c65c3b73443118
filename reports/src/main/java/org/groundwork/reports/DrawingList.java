package org.groundwork.reports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.reports.jasper.Pages;
import org.groundwork.reports.jasper.Template;
import org.groundwork.reports.sheets.Sheet;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.table.Table;

/** 图纸目录: numbers the sheets in their order, counts their pages, and compares them with the superseded issue. */
final class DrawingList {
    static final String COVER = "封面";
    static final String TITLE = "图纸目录";

    private static final int ROWS_ON_A_PAGE = 52;
    private static final int FRONT_SHEETS = 2;

    private final Binding binding;
    private final Map<String, Manifest.Sheet> earlier = new LinkedHashMap<>();
    private final List<Manifest.Sheet> entries = new ArrayList<>();
    private final List<Manifest.Sheet> withdrawn;
    private final List<Table.Row> rows = new ArrayList<>();

    /** Each volume's sheets are by key. Every volume opens with a cover, number 0, and this list, number 1. */
    DrawingList(DesignStage stage, Binding binding, List<Map<String, Sheet>> volumes) {
        this.binding = binding;
        Manifest superseded = binding.superseded();
        if (superseded != null) {
            superseded.sheets().stream().filter(s -> !s.key().isEmpty()).forEach(s -> earlier.put(s.key(), s));
        }
        withdrawn = earlier.values().stream()
                .filter(sheet -> volumes.stream().noneMatch(volume -> volume.containsKey(sheet.key())))
                .toList();
        int lines = withdrawn.size()
                + volumes.stream().mapToInt(v -> v.size() + FRONT_SHEETS).sum();
        int ownPages = (lines + ROWS_ON_A_PAGE - 1) / ROWS_ON_A_PAGE;
        int place = FRONT_SHEETS;
        for (int volume = 1; volume <= volumes.size(); volume++) {
            HouseStyle style = binding.style();
            add(new Manifest.Sheet(style.number(stage, volume, "0"), COVER, 1, "", volume, null, List.of()), "");
            add(new Manifest.Sheet(style.number(stage, volume, "1"), TITLE, ownPages, "", volume, null, List.of()), "");
            for (Map.Entry<String, Sheet> sheet : volumes.get(volume - 1).entrySet()) {
                add(style.number(stage, volume, String.valueOf(place++)), sheet.getKey(), volume, sheet.getValue());
            }
        }
        withdrawn.forEach(sheet -> rows.add(Table.Row.of(
                Cell.NONE, Cell.of(sheet.title()), Cell.of("原 " + sheet.number()), Cell.NONE, Cell.of("本版取消"))));
    }

    private void add(String number, String key, int volume, Sheet sheet) {
        List<String> fingerprints = IntStream.range(0, sheet.pages().count())
                .mapToObj(page -> Manifest.hash(sheet.pages().appearance(page)).substring(0, 16))
                .toList();
        Manifest.Sheet before = earlier.get(key);
        Manifest.Change change = null;
        String remark = sheet.form() == Sheet.Form.OUTSIDE ? "外来文件" : sheet.form() == Sheet.Form.DRAWING ? "附 DXF" : "";
        if (before != null) {
            change = before.fingerprints().equals(fingerprints) ? Manifest.Change.UNCHANGED : Manifest.Change.CHANGED;
            remark += (change == Manifest.Change.CHANGED ? " △修改" : "")
                    + (before.number().equals(number) ? "" : " 原 " + before.number());
        } else if (binding.superseded() != null) {
            change = Manifest.Change.ADDED;
            remark += " △新增";
        }
        add(new Manifest.Sheet(number, sheet.title(), fingerprints.size(), key, volume, change, fingerprints), remark);
    }

    private void add(Manifest.Sheet entry, String remark) {
        entries.add(entry);
        String volume = binding.volumes().size() > 1 ? "第 " + entry.volume() + " 册 " : "";
        rows.add(Table.Row.of(
                Cell.of(entries.size(), 0),
                Cell.of(entry.title()),
                Cell.of(entry.number()),
                Cell.of(entry.pages(), 0),
                Cell.of((volume + remark).strip())));
    }

    List<Manifest.Sheet> entries() {
        return List.copyOf(entries);
    }

    List<Manifest.Sheet> withdrawn() {
        return withdrawn;
    }

    /** What the frame of a page, counted from 0, says of it; empty if the superseded issue showed the same. */
    String mark(Manifest.Sheet entry, int page) {
        Manifest.Sheet before = earlier.get(entry.key());
        if (before == null) {
            return entry.change() == null ? "" : "△ 本版新增";
        }
        return before.fingerprints().contains(entry.fingerprints().get(page)) ? "" : "△ 本页有修改";
    }

    Table table() {
        List<Table.Column> columns = List.of(
                Table.Column.field("row", "序号"),
                Table.Column.field("title", "图表名称"),
                Table.Column.field("number", "图表编号"),
                Table.Column.field("pages", "页数"),
                Table.Column.field("remark", "备注"));
        return new Table(TITLE, columns, rows, List.of());
    }

    /** The last page is ruled to its end, as the printed form is. */
    Pages pages() {
        List<Map<String, Object>> records = new ArrayList<>(table().records());
        while (records.size() % ROWS_ON_A_PAGE != 0) {
            records.add(Map.of("row", "", "title", "", "number", "", "pages", "", "remark", ""));
        }
        return Template.DRAWING_LIST.fill(Map.of(), records);
    }
}
