package org.muster.command.imports.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A sheet's row of headings, and the column in which each known field is. */
public record Header<F>(Line line, Map<F, Integer> columns) {
    /** The row near the top with the most known headings, one of which must be a key field. */
    public static <F> Optional<Header<F>> find(Sheet sheet, Vocabulary<F> headings, Set<F> keys) {
        Header<F> best = null;
        Line above = new Line(0, List.of());
        for (Line line : sheet.top()) {
            if (line.cells().stream()
                    .anyMatch(cell ->
                            headings.meaningOf(cell).filter(keys::contains).isPresent())) {
                Header<F> header = of(filledFrom(above, line, headings), headings);
                if (best == null || header.columns().size() > best.columns().size()) {
                    best = header;
                }
            }
            above = line;
        }
        return Optional.ofNullable(best);
    }

    /** Higher for more known headings and, among equals, for more columns. */
    public int score() {
        return columns.size() * 1000 + Math.min(width(), 999);
    }

    public int width() {
        return line.cells().size();
    }

    public String heading(F field) {
        return cell(line, field);
    }

    public String cell(Line row, F field) {
        Integer column = columns.get(field);
        return column == null ? "" : row.cell(column);
    }

    /** A report that was made for paper has its header again on each page. */
    public boolean isRepeatedBy(Line row) {
        return columns.values().stream().allMatch(column -> row.cell(column).equalsIgnoreCase(line.cell(column)));
    }

    private static <F> Header<F> of(Line line, Vocabulary<F> headings) {
        Map<F, Integer> columns = new HashMap<>();
        Map<F, Integer> ranks = new HashMap<>();
        for (int i = 0; i < line.cells().size(); i++) {
            Vocabulary.Term<F> term = headings.find(line.cell(i)).orElse(null);
            if (term != null && term.rank() < ranks.getOrDefault(term.meaning(), Integer.MAX_VALUE)) {
                ranks.put(term.meaning(), term.rank());
                columns.put(term.meaning(), i);
            }
        }
        return new Header<>(line, Map.copyOf(columns));
    }

    /** The printed forms have headings that are two rows tall. A spreadsheet saves those in the upper row. */
    private static Line filledFrom(Line above, Line line, Vocabulary<?> headings) {
        List<String> cells = new ArrayList<>(line.cells());
        for (int i = 0; i < above.cells().size(); i++) {
            if (line.cell(i).isEmpty() && headings.find(above.cell(i)).isPresent()) {
                cells.addAll(Collections.nCopies(Math.max(0, i + 1 - cells.size()), ""));
                cells.set(i, above.cell(i));
            }
        }
        return new Line(line.number(), cells);
    }
}
