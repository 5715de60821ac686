package org.muster.domain.sources;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Location;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.input.Ids;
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
        List<Row> missing = new ArrayList<>(wanted(facts.rows(table).stream()
                .filter(fact -> fact.isBlank(Column.BRANCH) || location.isIn(fact.get(Column.BRANCH)))
                .toList()));
        List<Row> free = new ArrayList<>(copy.content().rows(table));
        List<Update> updates = new ArrayList<>(
                paired(free, missing, (row, wanted) -> row.get(Column.SOURCE).equals(wanted.id())));
        likenesses().forEach(alike -> updates.addAll(paired(free, missing, alike)));
        free.forEach(row -> leftOver(row).ifPresent(updates::add));
        Set<String> given = new HashSet<>();
        for (Row wanted : missing) {
            String id = Ids.free(wanted.id(), taken -> given.contains(taken) || copy.knows(table, taken));
            given.add(id);
            updates.add(update(null, new Row(id, wanted.cells()).with(Column.SOURCE, wanted.id())));
        }
        return updates.stream();
    }

    /** A fact with just these of its cells. */
    static Row only(Row fact, Column... columns) {
        return new Row(fact.id(), Arrays.stream(columns).collect(Collectors.toMap(column -> column, fact::get)));
    }

    /** Takes each pair that it finds out of both lists. */
    private List<Update> paired(List<Row> free, List<Row> missing, BiPredicate<Row, Row> alike) {
        List<Update> updates = new ArrayList<>();
        for (Row wanted : List.copyOf(missing)) {
            free.stream().filter(row -> alike.test(row, wanted)).findFirst().ifPresent(row -> {
                free.remove(row);
                missing.remove(wanted);
                updates.add(update(row, merged(row, wanted).with(Column.SOURCE, wanted.id())));
            });
        }
        return updates;
    }
}
