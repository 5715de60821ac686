package org.muster.query.history;

import java.util.List;
import java.util.Optional;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;

/** One field of a list, as checks name it: {@code division}, {@code workAssignment} or {@code resources/r1/leader}. */
sealed interface FieldPath {
    /** Nothing, for a cell of a row that the list has never had. */
    Optional<String> valueIn(WorkingCopy copy);

    record ShortField(Field field) implements FieldPath {
        @Override
        public Optional<String> valueIn(WorkingCopy copy) {
            return Optional.of(copy.content().get(field));
        }
    }

    record Text(LongText text) implements FieldPath {
        @Override
        public Optional<String> valueIn(WorkingCopy copy) {
            return Optional.of(copy.content().get(text));
        }
    }

    record Cell(Table table, String row, Column column) implements FieldPath {
        @Override
        public Optional<String> valueIn(WorkingCopy copy) {
            return copy.findEver(table, row).map(found -> found.get(column));
        }
    }

    static FieldPath of(ContentEvent.TextChanged typed) {
        return parse(
                typed.row() == null
                        ? typed.field().toString()
                        : Table.RESOURCES + "/" + typed.row() + "/" + typed.field());
    }

    static FieldPath parse(String path) {
        String[] parts = path.split("/", -1);
        Optional<FieldPath> parsed = parts.length == 3
                ? spelt(parts[0], List.of(Table.values()))
                        .flatMap(table ->
                                spelt(parts[2], table.columns()).map(column -> new Cell(table, parts[1], column)))
                : spelt(path, List.of(Field.values()))
                        .<FieldPath>map(ShortField::new)
                        .or(() -> spelt(path, LongText.BLOCKS).map(Text::new));
        return parsed.orElseThrow(() -> Reason.MALFORMED.refuse(
                "\"field\" must be a field's name, such as workAssignment, or table/row/column"));
    }

    private static <T> Optional<T> spelt(String name, List<T> choices) {
        return choices.stream().filter(choice -> choice.toString().equals(name)).findFirst();
    }
}
