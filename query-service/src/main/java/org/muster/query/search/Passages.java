package org.muster.query.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.Location;
import org.muster.domain.content.LongText;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.period.Period;
import org.muster.domain.table.CellKind;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** What is searched, in the order in which it is read. */
final class Passages {
    private static final List<Column> ON_THE_LIST = Table.RESOURCES.columns().stream()
            .filter(column -> !column.isOnAttachment())
            .toList();
    private static final List<Column> ON_THE_204A =
            Table.RESOURCES.columns().stream().filter(Column::isOnAttachment).toList();

    private final List<Passage> all = new ArrayList<>();
    private @Nullable String list;
    private @Nullable Location location;

    private Passages() {}

    /** Its objectives, and the working copies and comments of its lists that are not withdrawn. */
    static List<Passage> of(Period period) {
        Passages passages = new Passages();
        passages.add(null, "", List.of("objectives"), name -> period.objectives());
        period.activeLists().stream()
                .sorted(Comparator.comparing(list -> Location.of(list.content())))
                .forEach(passages::addList);
        return passages.all;
    }

    /** Rows that belong to the incident as a whole, each under its id. */
    static List<Passage> of(String table, Collection<Row> rows, List<Column> columns) {
        Passages passages = new Passages();
        rows.forEach(row -> passages.addRow(null, table, row, columns));
        return passages.all;
    }

    private void addList(AssignmentList found) {
        Content content = found.content();
        list = found.id();
        location = Location.of(content);
        add(null, "", Field.LOCATION, content::get);
        addTable(content, Table.PERSONNEL);
        content.rows(Table.RESOURCES).forEach(row -> addResource(content, row));
        LongText.BLOCKS.forEach(text -> add(null, "", List.of(text), content::get));
        addTable(content, Table.PARAGRAPHS);
        addTable(content, Table.COMMUNICATIONS);
        add(null, "", List.of(Field.PREPARER_NAME, Field.PREPARER_TITLE), content::get);
        found.comments()
                .all()
                .forEach(comment -> comment.remarks()
                        .forEach(remark -> add(
                                null, "comments/" + comment.comment() + "/", List.of("text"), name -> remark.text())));
    }

    private void addTable(Content content, Table table) {
        content.rows(table).forEach(row -> addRow(null, table.toString(), row, table.columns()));
    }

    private void addResource(Content content, Row assigned) {
        addRow(null, Table.RESOURCES.toString(), assigned, ON_THE_LIST);
        if (assigned.isTicked(Column.ATTACHMENT)) {
            Hit.Attachment sheet = new Hit.Attachment(assigned.id(), assigned.get(Column.IDENTIFIER));
            addRow(sheet, Table.RESOURCES.toString(), assigned, ON_THE_204A);
            content.suppliesOf(assigned.id())
                    .forEach(line -> addRow(sheet, Table.SUPPLIES.toString(), line, Table.SUPPLIES.columns()));
        }
    }

    private void addRow(Hit.@Nullable Attachment attachment, String table, Row row, List<Column> columns) {
        add(attachment, table + "/" + row.id() + "/", columns, column -> isWritten(column) ? row.get(column) : "");
    }

    /** One passage of those parts that are not empty. */
    private <T> void add(
            Hit.@Nullable Attachment attachment, String within, List<T> parts, Function<T, String> textOf) {
        List<String> names = new ArrayList<>();
        StringJoiner texts = new StringJoiner(String.valueOf(Passage.BETWEEN));
        for (T part : parts) {
            String text = textOf.apply(part);
            if (!text.isEmpty()) {
                names.add(part.toString());
                texts.add(text);
            }
        }
        if (!names.isEmpty()) {
            all.add(new Passage(
                    new Spot(list, location, attachment, within, names), Folding.composed(texts.toString())));
        }
    }

    private static boolean isWritten(Column column) {
        return !column.isLink() && (column.kind() == CellKind.TEXT || column.kind() == CellKind.LONG_TEXT);
    }
}
