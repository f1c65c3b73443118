package org.groundwork.reports;

/** What a document team can put into a volume. */
public sealed interface Content permits SheetKind, OutsidePdf {}
