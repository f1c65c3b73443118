package org.groundwork.geotech.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.geotech.text.Text;

/** Builds a {@link WorkTable}, rounding its numbers for reading. */
public final class TableBuilder {
    private final Text title;
    private final List<Text> columns = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    public TableBuilder(String zh, String en) {
        title = new Text(zh, en);
    }

    public TableBuilder column(String zh, String en) {
        columns.add(new Text(zh, en));
        return this;
    }

    /** Columns headed by a symbol and a unit, which read the same in both languages. */
    public TableBuilder symbols(String... headings) {
        Arrays.stream(headings).map(Text::verbatim).forEach(columns::add);
        return this;
    }

    public TableBuilder row(Object... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell -> cell instanceof Double number ? Numbers.shown(number) : cell.toString())
                .toList());
        return this;
    }

    public WorkTable build() {
        return new WorkTable(title, List.copyOf(columns), List.copyOf(rows));
    }
}
