package org.muster.domain.checks;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.Check;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Builds the checks that a signer sees, but that stop nothing. */
final class Advice {
    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    private Advice() {}

    static Stream<Check> when(boolean applies, String code, Object field) {
        return when(applies, code, field, Map.of());
    }

    static Stream<Check> when(boolean applies, String code, Object field, Map<String, String> args) {
        return applies ? Stream.of(new Check(code, false, field.toString(), args)) : Stream.empty();
    }

    static Check on(Table table, Row row, Column column, String code, Map<String, String> args) {
        return new Check(code, false, path(table, row, column), args);
    }

    static String path(Table table, Row row, Column column) {
        return table + "/" + row.id() + "/" + column;
    }

    static List<String> words(String text) {
        return WORD.matcher(PlainText.unaccented(text))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
