package org.groundwork.reports.book;

import java.util.Map;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.reports.jasper.Pages;
import org.groundwork.reports.jasper.Template;

/** 计算书: the inputs, then the working of every section, as the engine traced it. Nothing is calculated here. */
public final class CalculationBook {
    private CalculationBook() {}

    /** The designer's {@code reasons} for warnings are by the id of the check. */
    public static Pages pages(DesignInput input, Design design, Map<String, String> reasons) {
        Manuscript book = new Manuscript();
        new BasisChapter(book, input, design).write();
        new GroundChapter(book, input).write();
        for (SectionDesign section : design.sections()) {
            new SectionChapter(book, section, input.ground(), design.summary().standard(), reasons).write();
        }
        return book.fill();
    }

    /** The page on which each chapter of the book begins. */
    public static Pages contents(Pages book) {
        return Template.BOOK_CONTENTS.fill(
                Map.of(),
                book.chapters().stream()
                        .map(chapter -> Map.of("title", chapter.title(), "page", String.valueOf(chapter.page())))
                        .toList());
    }
}
