package org.groundwork.reports;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.IntFunction;
import org.groundwork.geotech.route.Route;
import org.groundwork.reports.jasper.Pages;
import org.groundwork.reports.jasper.PdfVolume;
import org.groundwork.reports.jasper.Template;
import org.groundwork.reports.sheets.Wording;

/** One PDF of the package as it is bound: a cover, then pages that are each given the frame and title block. */
final class Volume {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("uuuu.MM.dd", Locale.ROOT);

    private final PackageSource source;
    private final Binding binding;
    private final Object logo;
    private final String title;
    private final PdfVolume pdf;

    Volume(PackageSource source, Binding binding, String title) {
        this.binding = binding;
        this.logo = Template.image(Base64.getDecoder().decode(binding.style().logo()));
        this.source = source;
        this.title = title;
        pdf = new PdfVolume(
                source.project() + " " + title,
                binding.style().nameOr(source.institute()),
                edition(source) + " " + source.contentHash(),
                source.date());
    }

    private String superseding() {
        Manifest superseded = binding.superseded();
        return superseded == null ? "" : "　代替第 " + superseded.revision() + " 版";
    }

    /** Such as {@code 初步设计　第 2 版}. */
    static String edition(PackageSource source) {
        return source.stage().label().zh() + "　" + revision(source);
    }

    private static String revision(PackageSource source) {
        return "第 " + source.revision() + " 版" + (source.draft() ? "（草稿，未签署）" : "");
    }

    /** The {@code part} names the volume, if it needs a name. */
    void addCover(String part) {
        Route route = source.input().route();
        Map<String, Object> fields = titleBlock();
        fields.put("title", title);
        fields.put("stage", source.stage().label().zh());
        String extent = Wording.road(source.design()).isEmpty()
                ? ""
                : route.stationing().label(route.start()) + "～"
                        + route.stationing().label(route.end());
        fields.put("extent", (extent + "　" + part).strip());
        fields.put("edition", revision(source) + superseding());
        fields.put("hash", source.contentHash().isEmpty() ? "" : "设计内容校验值 " + source.contentHash());
        fields.put("date", source.date().format(DateTimeFormatter.ofPattern("uuuu 年 M 月 d 日", Locale.ROOT)));
        pdf.add(DrawingList.COVER, Template.COVER.fill(fields, List.of()));
    }

    /** Frames the pages, which are changed, and binds them in. Each page, from 0, may have a revision mark. */
    void add(String number, String sheetTitle, Pages pages, IntFunction<String> mark) {
        Map<String, Object> fields = titleBlock();
        fields.put("title", sheetTitle);
        fields.put("number", number);
        fields.put("edition", edition(source) + superseding());
        fields.put("date", source.date().format(DAY));
        List<Map<String, String>> records = new ArrayList<>();
        for (int page = 1; page <= pages.count(); page++) {
            records.add(Map.of(
                    "page", "第 " + page + " 页", "pages", "共 " + pages.count() + " 页", "mark", mark.apply(page - 1)));
        }
        pages.overlay(Template.FRAME.fill(fields, records));
        addUnframed(number, sheetTitle, pages);
    }

    void addUnframed(String number, String sheetTitle, Pages pages) {
        pdf.add(number + " " + sheetTitle, pages);
    }

    private Map<String, Object> titleBlock() {
        Map<String, Object> fields = new HashMap<>();
        HouseStyle style = binding.style();
        fields.put("institute", (style.nameOr(source.institute()) + "\n" + style.certificate()).strip());
        fields.put("logo", logo);
        fields.put("withLogo", !style.logo().isEmpty());
        fields.put("withoutLogo", style.logo().isEmpty());
        fields.put("project", source.project());
        fields.put("draft", source.draft());
        Iterator<String> labels = style.steps().iterator();
        for (Signature.Step step : Signature.Step.values()) {
            fields.put(step.name().toLowerCase(Locale.ROOT) + "Label", labels.next());
            fields.put(
                    step.name().toLowerCase(Locale.ROOT),
                    source.signature(step)
                            .map(signed -> signed.name() + "\n" + signed.date().format(DAY))
                            .orElse("未签署"));
        }
        return fields;
    }

    /** The PDF. The characters that its font lacks are added to {@code missing}. */
    byte[] export(SortedSet<Integer> missing) {
        byte[] bytes = pdf.export();
        missing.addAll(pdf.missingCharacters());
        return bytes;
    }
}
