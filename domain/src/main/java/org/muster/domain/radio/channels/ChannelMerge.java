package org.muster.domain.radio.channels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.muster.domain.input.PlainText;
import org.muster.domain.matching.EntryIds;
import org.muster.domain.matching.Merged;
import org.muster.domain.matching.Namesakes;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** Works out what a file's rows do to a radio plan. A preview and the import itself both come from here. */
public final class ChannelMerge {
    private static final List<Column> PLACE = List.of(Column.ZONE, Column.CHANNEL_NUMBER);

    private ChannelMerge() {}

    /** A result for each row, in order. A cell that a row holds replaces the plan's, even if it is empty. */
    public static List<Merged> of(RadioPlan plan, List<Map<Column, String>> rows) {
        Map<Integer, Row> matches = matches(plan, rows);
        EntryIds ids = new EntryIds(plan.channels().stream().map(Row::id).toList(), "channel");
        List<Merged> merged = new ArrayList<>(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Row previous = matches.get(i);
            Map<Column, String> row = rows.get(i);
            merged.add(new Merged(
                    previous,
                    previous == null
                            ? new Row(ids.next(row.getOrDefault(Column.NAME, "")), row)
                            : updated(previous, row)));
        }
        return merged;
    }

    private static Map<Integer, Row> matches(RadioPlan plan, List<Map<Column, String>> rows) {
        Map<String, List<Row>> channels =
                plan.channels().stream().collect(Collectors.groupingBy(channel -> name(channel.cells())));
        Map<Integer, Row> matches = new HashMap<>();
        IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(index -> name(rows.get(index))))
                .forEach((name, indexes) -> Namesakes.pair(
                                indexes.stream().map(rows::get).toList(),
                                channels.getOrDefault(name, List.of()),
                                ChannelMerge::leavesUnchanged,
                                PLACE)
                        .forEach((nth, channel) -> matches.put(indexes.get(nth), channel)));
        return matches;
    }

    /** A channel without a name is known by what it receives. */
    private static String name(Map<Column, String> cells) {
        String name = PlainText.folded(cells.getOrDefault(Column.NAME, ""));
        return name.isEmpty()
                ? " " + PlainText.folded(spelt(Column.RX_FREQUENCY, cells.getOrDefault(Column.RX_FREQUENCY, "")))
                : name;
    }

    /** A cell that is only respelt stays, or every list that has the channel would fall out of step. */
    private static Row updated(Row channel, Map<Column, String> row) {
        Row updated = channel;
        for (Map.Entry<Column, String> cell : row.entrySet()) {
            if (!isAlike(cell, channel)) {
                updated = updated.with(cell.getKey(), cell.getValue());
            }
        }
        return updated;
    }

    private static boolean leavesUnchanged(Map<Column, String> row, Row channel) {
        return row.entrySet().stream().allMatch(cell -> isAlike(cell, channel));
    }

    private static boolean isAlike(Map.Entry<Column, String> cell, Row channel) {
        return spelt(cell.getKey(), channel.get(cell.getKey())).equals(spelt(cell.getKey(), cell.getValue()));
    }

    private static String spelt(Column column, String text) {
        return Tuning.spelt(column, PlainText.words(text));
    }
}
