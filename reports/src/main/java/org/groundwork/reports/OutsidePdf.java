package org.groundwork.reports;

import java.util.List;
import org.groundwork.reports.jasper.ImportedPdf;
import org.groundwork.reports.jasper.Pages;
import org.groundwork.reports.sheets.Sheet;

/** A PDF from elsewhere, to be bound in and listed as a sheet. */
public final class OutsidePdf implements Content {
    private final String title;
    private final ImportedPdf pdf;

    /** Throws {@link InputException} for a file that cannot be bound in as it looks. */
    public OutsidePdf(String title, byte[] content) {
        this.title = title;
        this.pdf = new ImportedPdf(content);
    }

    public int pages() {
        return pdf.pages();
    }

    Sheet sheet() {
        return new Sheet(title, Pages.of(pdf), List.of(), Sheet.Form.OUTSIDE);
    }
}
