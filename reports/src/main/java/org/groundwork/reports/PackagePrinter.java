package org.groundwork.reports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.groundwork.reports.book.CalculationBook;
import org.groundwork.reports.drawing.DxfWriter;
import org.groundwork.reports.jasper.Pages;
import org.groundwork.reports.profile.LongitudinalProfile;
import org.groundwork.reports.sheets.DesignTable;
import org.groundwork.reports.sheets.Quantities;
import org.groundwork.reports.sheets.SchemeComparison;
import org.groundwork.reports.sheets.Sheet;
import org.groundwork.reports.table.Spreadsheet;
import org.groundwork.reports.table.Table;
import org.groundwork.reports.type.Typeface;

/** Prints the document package of a design. */
public final class PackagePrinter {
    private PackagePrinter() {}

    /** Thread-safe. The same source gives the same bytes. */
    public static DocumentPackage print(PackageSource source) {
        List<Sheet> sheets = sheets(source);
        DrawingList list = new DrawingList(source.stage(), sheets);
        Volume drawings = new Volume(source, "软土地基处理设计");
        drawings.addCover(DrawingList.COVER);
        drawings.add(list.number(), DrawingList.TITLE, list.pages());
        List<Table> tables = new ArrayList<>(List.of(list.table()));
        Map<String, byte[]> cad = new LinkedHashMap<>();
        for (int i = 0; i < sheets.size(); i++) {
            Sheet sheet = sheets.get(i);
            drawings.add(list.number(i), sheet.title(), sheet.pages());
            tables.addAll(sheet.tables());
            for (int page = 0; sheet.cad() && page < sheet.pages().count(); page++) {
                String path = String.format(Locale.ROOT, "drawings/%s-%02d.dxf", list.number(i), page + 1);
                cad.put(path, DxfWriter.write(sheet.pages().drawing(page)));
            }
        }
        SortedSet<Integer> missing = new TreeSet<>();
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("package.pdf", drawings.export(missing));
        files.put("calculations.pdf", book(source, list.bookNumber()).export(missing));
        byte[] workbook = Spreadsheet.write(tables, source.project() + "　" + Volume.edition(source), source.date());
        files.put("tables.xlsx", Archive.redated(workbook, source.date()));
        files.putAll(cad);
        Manifest manifest = new Manifest(
                source.project(),
                source.stage().name(),
                source.revision(),
                source.contentHash(),
                source.draft(),
                list.entries(),
                files.entrySet().stream()
                        .map(file -> Manifest.File.of(file.getKey(), file.getValue()))
                        .toList(),
                missing.stream().map(Typeface::code).toList());
        return new DocumentPackage(files, manifest, source.date());
    }

    /** What follows the drawing list. Numbers, the list, bookmarks, worksheets and CAD files all follow from this. */
    private static List<Sheet> sheets(PackageSource source) {
        Quantities quantities = new Quantities(source.design());
        return List.of(
                SchemeComparison.sheet(source.design()),
                DesignTable.sheet(source.design()),
                quantities.bySection(),
                quantities.summary(source.input().basis()),
                LongitudinalProfile.sheet(source.input(), source.design()));
    }

    private static Volume book(PackageSource source, String number) {
        Pages body = CalculationBook.pages(source.input(), source.design(), source.reasons());
        Volume book = new Volume(source, "软土地基处理计算书");
        book.addCover(DrawingList.COVER);
        book.add(number + "0", "计算书目录", CalculationBook.contents(body));
        book.add(number + "1", "软土地基处理计算书", body);
        return book;
    }
}
