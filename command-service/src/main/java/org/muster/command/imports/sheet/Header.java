package org.muster.command.imports.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sheet's row of headings, and the column in which each known field is. Line 0 stands for no such row. */
public record Header<F>(Line line, Map<F, Integer> columns) {
    private static final Line NONE = new Line(0, List.of());

    /** The row near the top with the most known headings, one of which must be a key field. */
    public static <F> Optional<Header<F>> find(Sheet sheet, Vocabulary<F> headings, Set<F> keys) {
        Header<F> best = null;
        Line above = NONE;
        for (Line line : sheet.top()) {
            boolean continues = TallHeadings.continues(above, line, headings);
            if (continues
                    || line.cells().stream()
                            .anyMatch(cell -> headings.meaningOf(cell)
                                    .filter(keys::contains)
                                    .isPresent())) {
                Header<F> header = of(TallHeadings.joined(above, line, headings), headings);
                int toBeat = best == null
                        ? 0
                        : best.columns().size() - (continues && best.line().number() == above.number() ? 1 : 0);
                if (header.hasAny(keys) && header.columns().size() > toBeat) {
                    best = header;
                }
            }
            above = line;
        }
        return Optional.ofNullable(best);
    }

    /** The headings on a line that the user has named, whether or not any is known. */
    public static <F> Header<F> at(int number, Sheet sheet, Vocabulary<F> headings) {
        Line above = NONE;
        for (Line line : sheet.top()) {
            if (line.number() == number) {
                return of(TallHeadings.joined(above, line, headings), headings);
            }
            above = line;
        }
        return new Header<>(new Line(number, List.of()), Map.of());
    }

    /** With one column read as this field, which any other column then gives up, or as none. */
    public Header<F> with(int column, @Nullable F field) {
        Map<F, Integer> changed = new HashMap<>(columns);
        changed.values().removeIf(taken -> taken == column);
        if (field != null) {
            changed.put(field, column);
        }
        return new Header<>(line, Map.copyOf(changed));
    }

    public boolean hasAny(Set<F> fields) {
        return fields.stream().anyMatch(columns::containsKey);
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
        return columns.values().stream().anyMatch(column -> !line.cell(column).isEmpty())
                && columns.values().stream().allMatch(column -> row.cell(column).equalsIgnoreCase(line.cell(column)));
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
}
