package org.muster.domain.list.importing;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.muster.domain.checks.Placements;
import org.muster.domain.input.PlainText;
import org.muster.domain.roster.RequestNumber;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** A way in which a list's row can be the one that a file's row means. */
interface Likeness extends BiPredicate<Row, Row> {
    /** The surest comes first. */
    static List<Likeness> in(Table table, boolean continues) {
        Stream<Likeness> own = switch (table) {
            case PERSONNEL ->
                Stream.of(
                        (row, filed) -> row.readsLike(filed, Column.POST) && row.readsLike(filed, Column.NAME),
                        (row, filed) -> row.readsLike(filed, Column.POST) && row.isBlank(Column.NAME, Column.CONTACT),
                        (row, filed) -> row.readsLike(filed, Column.POST) && !continues);
            case RESOURCES ->
                Stream.of((row, filed) -> shares(row, filed, Column.IDENTIFIER)
                        && !(continues && Placements.isPlaceholder(row))
                        && (row.isBlank(Column.REQUEST_NUMBER) || filed.isBlank(Column.REQUEST_NUMBER)));
            case COMMUNICATIONS ->
                Stream.of(
                        (row, filed) -> shares(row, filed, Column.NAME) && row.readsLike(filed, Column.FUNCTION),
                        (row, filed) -> shares(row, filed, Column.NAME) && !continues,
                        (row, filed) -> shares(row, filed, Column.FUNCTION) && row.readsLike(filed, Column.NAME));
            case SUPPLIES ->
                Stream.of((row, filed) -> row.get(Column.OWNER).equals(filed.get(Column.OWNER))
                        && shares(row, filed, Column.DESCRIPTION));
            case PARAGRAPHS -> Stream.of((row, filed) -> shares(row, filed, Column.TITLE));
        };
        return Stream.concat(Stream.of(Likeness::saysJust, Likeness::sameRequest, Likeness::saysAll), own)
                .toList();
    }

    private static boolean sameRequest(Row one, Row other) {
        return !one.isBlank(Column.REQUEST_NUMBER)
                && RequestNumber.key(one.get(Column.REQUEST_NUMBER))
                        .equals(RequestNumber.key(other.get(Column.REQUEST_NUMBER)));
    }

    private static boolean shares(Row one, Row other, Column column) {
        return !one.isBlank(column) && one.readsLike(other, column);
    }

    static boolean saysAll(Row row, Row filed) {
        return filed.cells().keySet().stream()
                .allMatch(column -> PlainText.readAlike(row.get(column), filed.get(column)));
    }

    static boolean saysJust(Row row, Row filed) {
        return saysAll(row, filed)
                && row.cells().keySet().stream()
                        .allMatch(column -> column.isLink() || row.isBlank(column) || !filed.isBlank(column));
    }
}
