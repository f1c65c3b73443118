package org.groundwork.intake.folder;

import java.util.Arrays;
import java.util.Locale;
import org.groundwork.intake.table.TableKind;
import org.jspecify.annotations.Nullable;

/** The engineer's tables in a project's {@code entries} folder, each a CSV file or a workbook. */
public enum EntryFile {
    COLUMNS(TableKind.COLUMN_ENTRIES),
    LAYERS(TableKind.LAYER_ENTRIES),
    PARAMETERS(TableKind.PARAMETER_ENTRIES),
    HOLES(TableKind.HOLE_ENTRIES),
    FACTORS(TableKind.FACTOR_ENTRIES),
    PRICES(TableKind.PRICE_ENTRIES),
    SECTIONS(TableKind.SECTION_ENTRIES);

    public static final String FOLDER = "entries";

    private final TableKind kind;

    EntryFile(TableKind kind) {
        this.kind = kind;
    }

    /** Within the project's folder. */
    public String path() {
        return FOLDER + "/" + name().toLowerCase(Locale.ROOT) + ".csv";
    }

    TableKind kind() {
        return kind;
    }

    static @Nullable EntryFile at(String path) {
        String asCsv = path.toLowerCase(Locale.ROOT).replaceAll("\\.[a-z]+$", ".csv");
        return Arrays.stream(values())
                .filter(file -> file.path().equals(asCsv))
                .findFirst()
                .orElse(null);
    }
}
