package org.muster.domain.sources;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Location;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.matching.Pairing;
import org.muster.domain.period.SharedFacts;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Pairs one list's rows of a table with the shared facts for it. Each fact gets one row, and each row at most one fact. */
abstract class SharedRows {
    private final Table table;
    private final WorkingCopy copy;

    SharedRows(Table table, WorkingCopy copy) {
        this.table = table;
        this.copy = copy;
    }

    /** The rows that the list should have, given the facts for its Branch or for all. Each bears its fact's id. */
    abstract List<Row> wanted(List<Row> facts);

    /** How a row that is linked to no other fact can stand for this one, best first. */
    abstract List<BiPredicate<Row, Row>> likenesses();

    /** The row once it has taken in what is wanted of it. */
    Row merged(Row row, Row wanted) {
        return row.with(wanted.cells());
    }

    /** What becomes of a row that no fact accounts for. */
    Optional<Update> leftOver(Row row) {
        return row.get(Column.SOURCE).isEmpty() ? Optional.empty() : Optional.of(update(row, null));
    }

    Update update(@Nullable Row before, @Nullable Row after) {
        return new Update(Update.Source.SHARED_FACTS, table, before, after);
    }

    final Stream<Update> updates(SharedFacts facts) {
        Location location = Location.of(copy.content());
        List<Row> applying = facts.rows(table).stream()
                .filter(fact -> fact.isBlank(Column.BRANCH) || location.isIn(fact.get(Column.BRANCH)))
                .toList();
        Pairing<Row> pairing = new Pairing<>(wanted(applying), copy.content().rows(table));
        List<Pairing.Pair<Row>> pairs = new ArrayList<>(
                pairing.pairFirst((row, wanted) -> row.get(Column.SOURCE).equals(wanted.id())));
        likenesses().forEach(alike -> pairs.addAll(pairing.pairFirst(alike)));

        List<Update> updates = new ArrayList<>();
        for (Pairing.Pair<Row> pair : pairs) {
            Row wanted = pair.seeker();
            updates.add(update(pair.row(), merged(pair.row(), wanted).with(Column.SOURCE, wanted.id())));
        }
        pairing.rowsLeft().forEach(row -> leftOver(row).ifPresent(updates::add));
        UnaryOperator<String> ids = copy.freeIds(table);
        for (Row wanted : pairing.seekersLeft()) {
            updates.add(update(null, new Row(ids.apply(wanted.id()), wanted.cells()).with(Column.SOURCE, wanted.id())));
        }
        return updates.stream();
    }

    /** A fact with just these of its cells. */
    static Row only(Row fact, Column... columns) {
        return new Row(fact.id(), Arrays.stream(columns).collect(Collectors.toMap(column -> column, fact::get)));
    }
}
