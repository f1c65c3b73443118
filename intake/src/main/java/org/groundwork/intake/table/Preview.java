package org.groundwork.intake.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.ColumnMapping;
import org.groundwork.intake.Survey;
import org.groundwork.intake.sheet.Sheet;
import org.groundwork.intake.sheet.Spelling;
import org.jspecify.annotations.Nullable;

/** Shows what each column of a sheet was taken for. */
final class Preview {
    private static final int EXAMPLES = 3;

    private final Sheet sheet;
    private final Header header;
    private final Map<Integer, Question> questions = new HashMap<>();

    Preview(Sheet sheet, Header header) {
        this.sheet = sheet;
        this.header = header;
    }

    void ask(Column column, Text cause) {
        questions.putIfAbsent(column.index(), Question.of(column, cause));
    }

    /** Whether the table has rows, and none has anything in this column. */
    boolean isBlank(int index) {
        return header.end() < sheet.lines().size() && cells(index).findAny().isEmpty();
    }

    /** A column that is neither read nor filled is left out. */
    Survey.Table table(Text kind, int rows, List<Column> read) {
        Map<Integer, Column> byIndex = read.stream().collect(Collectors.toMap(Column::index, column -> column));
        List<Survey.Column> shown = new ArrayList<>();
        for (int index = 0; index < header.headings().size(); index++) {
            Column column = byIndex.get(index);
            if (column != null || (!header.headings().get(index).isEmpty() && !isBlank(index))) {
                shown.add(column(index, column));
            }
        }
        return new Survey.Table(sheet.file(), sheet.name(), kind, rows, shown, header.layout());
    }

    private Survey.Column column(int index, @Nullable Column column) {
        String heading = header.headings().get(index);
        Question question = questions.getOrDefault(index, column == null ? Question.of(heading) : null);
        Term term = column == null || column.term().field() == Field.REMARK ? null : column.term();
        String unit = "";
        if (column != null) {
            String usual = column.measure().usual();
            unit = Objects.equals(column.factor(), column.measure().factor(usual)) ? usual : column.unit();
        }
        return new Survey.Column(
                heading,
                term == null ? null : term.label(),
                unit,
                term == null ? ColumnMapping.IGNORE : term.id(),
                column != null && column.corrected(),
                cells(index).limit(EXAMPLES).map(Spelling::quote).toList(),
                question == null ? null : question.text(),
                question == null
                        ? List.of()
                        : question.choices().stream().map(Term::id).toList());
    }

    private Stream<String> cells(int index) {
        return sheet.lines().subList(header.end(), sheet.lines().size()).stream()
                .map(line -> line.cell(index))
                .filter(cell -> !Spelling.isEmpty(cell));
    }
}
