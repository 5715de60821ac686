package org.muster.query.wall;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.content.Location;
import org.muster.domain.content.LongText;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.reading.ListSummary;
import org.muster.query.wall.WallView.SheetLine;
import org.muster.query.wall.WallView.WallSheet;

/** The words of a list that a wall can show, masked. */
record Face(Location location, WallSheet sheet) {

    static Face of(Content content, Masking masking) {
        Location at = Location.of(content);
        return new Face(
                new Location(
                        masking.of(at.branch()),
                        masking.of(at.division()),
                        masking.of(at.group()),
                        masking.of(at.stagingArea())),
                new WallSheet(
                        content.rows(Table.PERSONNEL).stream()
                                .map(row -> new SheetLine(
                                        row.id(),
                                        row.get(Column.POST),
                                        cells(row, masking, Column.NAME, Column.CONTACT),
                                        null))
                                .filter(line -> !line.details().isEmpty())
                                .toList(),
                        content.rows(Table.RESOURCES).stream()
                                .map(row -> resource(row, masking))
                                .toList(),
                        masking.of(content.get(LongText.WORK_ASSIGNMENT)),
                        masking.of(content.instructions()),
                        content.rows(Table.COMMUNICATIONS).stream()
                                .map(row -> channel(row, masking))
                                .toList()));
    }

    /** Cut after masking, since half a number would not be known for one. */
    String excerpt() {
        return ListSummary.excerpt(sheet.workAssignment());
    }

    private static @Nullable Integer persons(Row row) {
        return row.persons().isPresent() ? row.persons().getAsInt() : null;
    }

    private static SheetLine resource(Row row, Masking masking) {
        return new SheetLine(
                row.id(),
                masking.of(row.get(Column.IDENTIFIER)),
                cells(
                        row,
                        masking,
                        Column.LEADER,
                        Column.CONTACT,
                        Column.REPORTING_PLACE,
                        Column.REPORTING_TIME,
                        Column.NOTES),
                persons(row));
    }

    /** As in print, an emergency contact is for everyone. */
    private static SheetLine channel(Row row, Masking otherwise) {
        Masking masking = row.isTicked(Column.EMERGENCY) ? Masking.NONE : otherwise;
        return new SheetLine(
                row.id(),
                masking.of(row.get(Column.NAME)),
                cells(row, masking, Column.FUNCTION, Column.PRIMARY, Column.SECONDARY),
                null);
    }

    private static List<String> cells(Row row, Masking masking, Column... columns) {
        return Arrays.stream(columns)
                .map(row::get)
                .filter(text -> !text.isBlank())
                .map(masking::of)
                .toList();
    }
}
