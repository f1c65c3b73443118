package org.groundwork.intake.sheet;

import org.groundwork.geotech.text.InputException;

/** How much is read. Each is far above any real survey. */
public final class Limits {
    public static final int FILE_BYTES = 64 << 20;
    static final int UNPACKED_BYTES = 512 << 20;
    static final int ROWS = 1_000_000;
    static final int COLUMNS = 1000;
    static final int CELLS = 20_000_000;

    private Limits() {}

    /** Refuses a file of this size if it is too large to read. */
    static void checkFile(long bytes) {
        if (bytes > FILE_BYTES) {
            throw new InputException("文件超过 %s MB，请拆分", "the file is larger than %s MB: split it", FILE_BYTES >> 20);
        }
    }

    static void checkUnpacked(double bytes) {
        if (bytes > UNPACKED_BYTES) {
            throw new InputException(
                    "工作簿解压后超过 %s MB：请拆分或另存为 CSV",
                    "the workbook unpacks to more than %s MB: split it or save it as CSV", UNPACKED_BYTES >> 20);
        }
    }

    /** Refuses a table of this size if it is too large to read. */
    public static void checkGrid(int rows, int columns, long cells) {
        if (rows > ROWS || columns > COLUMNS || cells > CELLS) {
            throw new InputException(
                    "表格超过 %s 行、%s 列或 %s 个单元格，请拆分",
                    "the table has more than %s rows, %s columns or %s cells: split it", ROWS, COLUMNS, CELLS);
        }
    }
}
