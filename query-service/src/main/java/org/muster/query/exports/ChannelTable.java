package org.muster.query.exports;

import static org.muster.domain.naming.NaturalOrder.BLANK_LAST;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.table.Column;
import org.muster.query.reading.Incidents;
import org.muster.query.spreadsheet.Language;
import org.muster.query.spreadsheet.Spreadsheet;

/** The radio plan as a table, under the headings of the ICS 205. */
public final class ChannelTable {
    private static final Map<Column, Integer> WIDTHS = Map.of(
            Column.ZONE, 11, Column.CHANNEL_NUMBER, 10, Column.NAME, 28, Column.ASSIGNMENT, 22, Column.REMARKS, 40);
    private static final int USUAL_WIDTH = 16;

    private ChannelTable() {}

    /** As a radio's knob turns: by zone, then by number. */
    public static Spreadsheet of(Incidents.ChannelsView plan, Language language) {
        ResourceBundle words = language.words(ChannelTable.class);
        List<Spreadsheet.Heading> headings = RadioPlan.COLUMNS.stream()
                .map(column -> new Spreadsheet.Heading(
                        words.getString("channels." + column), column.kind(), WIDTHS.getOrDefault(column, USUAL_WIDTH)))
                .toList();
        List<List<String>> rows = plan.channels().stream()
                .map(channel -> RadioPlan.COLUMNS.stream()
                        .map(column -> String.valueOf(channel.get(column.toString())))
                        .toList())
                .sorted(by(Column.ZONE).thenComparing(by(Column.CHANNEL_NUMBER)))
                .toList();
        return new Spreadsheet(words.getString("channels"), language, headings, rows);
    }

    private static Comparator<List<String>> by(Column column) {
        return Comparator.comparing(row -> row.get(RadioPlan.COLUMNS.indexOf(column)), BLANK_LAST);
    }
}
