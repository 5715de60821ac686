package org.muster.query.exports;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.query.reading.Incidents;
import org.muster.query.spreadsheet.Language;
import org.muster.query.spreadsheet.Spreadsheet;

/** The roster as a table, under headings that an import knows. */
public final class RosterTable {
    private static final Map<Column, Integer> WIDTHS =
            Map.of(Column.IDENTIFIER, 34, Column.LEADER, 24, Column.CONTACT, 22, Column.NOTES, 40);
    private static final int USUAL_WIDTH = 16;

    private RosterTable() {}

    /** The entries are as the roster's own route gives them. */
    public static Spreadsheet of(Incidents.RosterView roster, Language language) {
        ResourceBundle words = language.words(RosterTable.class);
        List<Spreadsheet.Heading> headings = Roster.COLUMNS.stream()
                .map(column -> new Spreadsheet.Heading(
                        words.getString("roster." + column),
                        column.kind(),
                        WIDTHS.getOrDefault(column, USUAL_WIDTH),
                        column.choices().stream()
                                .map(choice -> cell(column, choice, words))
                                .toList()))
                .toList();
        List<List<String>> rows = roster.resources().stream()
                .map(entry -> Roster.COLUMNS.stream()
                        .map(column -> cell(column, Objects.toString(entry.get(column.toString()), ""), words))
                        .toList())
                .toList();
        return new Spreadsheet(words.getString("roster"), language, headings, rows);
    }

    private static String cell(Column column, String value, ResourceBundle words) {
        return column.choices().contains(value) ? words.getString("roster." + column + "." + value) : value;
    }
}
