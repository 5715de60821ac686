package org.muster.domain.sources;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Block 4's chiefs and directors. */
final class SharedPosts extends SharedRows {
    SharedPosts(WorkingCopy copy) {
        super(Table.PERSONNEL, copy);
    }

    /** Someone who is named for the list's own Branch takes the place of those who hold that post for all. */
    @Override
    List<Row> wanted(List<Row> facts) {
        List<Row> named = facts.stream()
                .filter(fact -> !fact.isBlank(Column.NAME, Column.CONTACT))
                .toList();
        Set<String> heldInBranch = named.stream()
                .filter(fact -> !fact.isBlank(Column.BRANCH))
                .map(fact -> fact.get(Column.POST))
                .collect(Collectors.toSet());
        return named.stream()
                .filter(fact -> !fact.isBlank(Column.BRANCH) || !heldInBranch.contains(fact.get(Column.POST)))
                .map(fact -> only(fact, Column.POST, Column.NAME, Column.CONTACT))
                .toList();
    }

    /** A row that somebody added and typed in, such as a deputy's, is never taken for another person. */
    @Override
    List<BiPredicate<Row, Row>> likenesses() {
        BiPredicate<Row, Row> samePost = (row, wanted) -> row.readsLike(wanted, Column.POST);
        return List.of(
                samePost.and((row, wanted) -> row.readsLike(wanted, Column.NAME)),
                samePost.and(
                        (row, wanted) -> !row.get(Column.SOURCE).isEmpty() || row.isBlank(Column.NAME, Column.CONTACT)),
                samePost.and((row, wanted) -> isPrintedLine(row)));
    }

    /** A typed number stays where the fact has none, but never under another person's name. */
    @Override
    Row merged(Row row, Row wanted) {
        return super.merged(row.readsLike(wanted, Column.NAME) ? row : emptied(row), wanted);
    }

    @Override
    Optional<Update> leftOver(Row row) {
        return super.leftOver(row).map(removal -> isPrintedLine(row) ? update(row, emptied(row)) : removal);
    }

    private static boolean isPrintedLine(Row row) {
        return row.id().equals(row.get(Column.POST));
    }

    private static Row emptied(Row row) {
        return only(row, Column.POST);
    }
}
