package org.muster.query.printing.forms;

import java.time.LocalDate;
import java.util.List;
import org.muster.domain.table.CellKind;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.query.printing.changes.Entry;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** A row of block 5 in the form's five columns. What has no column of its own goes with the notes. */
record ResourceLine(Text identifier, Text leader, Text persons, Text contact, Text notes, Text attachment) {
    static final ResourceLine BLANK =
            new ResourceLine(Text.EMPTY, Text.EMPTY, Text.EMPTY, Text.EMPTY, Text.EMPTY, Text.EMPTY);

    static ResourceLine of(Entry entry, Filling filling) {
        Profile profile = filling.profile();
        Text identifier = Text.join(
                Style.BODY.text(" "),
                List.of(
                        entry.text(row -> identifier(row, profile), Style.BODY),
                        entry.text(ResourceLine::requestNumber, Style.SMALL)));
        List<Text> details = Profile.DETAILS.stream()
                .filter(column -> !profile.has("resources." + column))
                .map(column -> detail(entry, column, filling))
                .toList();
        Text notes = Text.join(
                Style.SMALL.text("\n"),
                List.of(
                        entry.isRemoved() ? filling.label("removed", Style.SMALL.added()) : Text.EMPTY,
                        Text.join(Style.SMALL.text("; "), details),
                        entry.text(Column.NOTES, Style.SMALL)));
        return new ResourceLine(
                identifier,
                entry.text(Column.LEADER, Style.BODY),
                entry.text(Column.PERSONS, Style.BODY),
                entry.text(Column.CONTACT, Style.BODY),
                notes,
                Parts.cross(entry, row -> row.isTicked(Column.ATTACHMENT)));
    }

    private static String identifier(Row row, Profile profile) {
        String identifier = row.get(Column.IDENTIFIER);
        return identifier.isBlank() && !row.cells().isEmpty() ? profile.placeholder() : identifier;
    }

    /** Left out where the identifier already has it as a word. */
    private static String requestNumber(Row row) {
        String number = row.get(Column.REQUEST_NUMBER).strip();
        boolean shown = (" " + row.get(Column.IDENTIFIER) + " ").contains(" " + number + " ");
        return number.isEmpty() || shown ? "" : "(" + number + ")";
    }

    private static Text detail(Entry entry, Column column, Filling filling) {
        String label = filling.profile().say("detail." + column);
        if (column.kind() == CellKind.TICK) {
            return entry.text(row -> row.isTicked(column) ? label : "", Style.SMALL);
        }
        Text value = column.kind() == CellKind.DAY
                ? entry.text(row -> day(row.get(column), filling), Style.SMALL)
                : entry.text(column, Style.SMALL);
        return value.labelled(Style.SMALL.text(label + " "));
    }

    private static String day(String iso, Filling filling) {
        return iso.isEmpty() ? "" : filling.dates().day(LocalDate.parse(iso));
    }
}
