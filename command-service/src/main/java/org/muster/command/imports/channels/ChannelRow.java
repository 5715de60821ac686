package org.muster.command.imports.channels;

import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.muster.command.imports.table.Grid;
import org.muster.command.imports.table.GridRow;
import org.muster.domain.radio.channels.Tuning;
import org.muster.domain.table.Column;

/** Turns one row into the radio plan's cells. */
record ChannelRow(Grid<ChannelField> grid, GridRow<ChannelField> row) {
    private static final Pattern NARROW =
            Pattern.compile("(?i)n|narrow(band)?|nfm|nam|12[.,]5( ?k(hz)?)?|angosta|estrecha|estreita");
    private static final Pattern WIDE = Pattern.compile("(?i)w|wide(band)?|25( ?k(hz)?)?|ancha|larga");

    static boolean isChirp(Grid<ChannelField> grid) {
        return grid.has(ChannelField.FREQUENCY)
                && Stream.of(ChannelField.REPEATER_TONE, ChannelField.SQUELCH_TONE, ChannelField.DCS_CODE)
                        .anyMatch(grid::has);
    }

    /**
     * Empty cells are left out, so that they wipe nothing. But beside a frequency, an empty tone or TX frequency says that
     * there is none: an old one left in place would keep a radio silent.
     */
    Map<Column, String> cells() throws ChirpRow.Untunable {
        for (ChannelField field : row.lost().keySet()) {
            if (Tuning.COLUMNS.contains(field.feeds())) {
                throw new ChirpRow.Untunable(field);
            }
        }
        Map<Column, String> cells = new EnumMap<>(Column.class);
        if (grid.has(ChannelField.FREQUENCY)) {
            cells.putAll(fromOneFrequency());
        }
        if (grid.has(ChannelField.TONE) && !isChirp(grid)) {
            // A list with one tone gives the one that opens the repeater.
            cells.put(Column.TX_TONE, row.get(ChannelField.TONE));
        }
        ChannelField.OF_THE_FORM.stream().filter(grid::has).forEach(field -> cells.put(field.feeds(), row.get(field)));
        cells.replaceAll((column, text) -> Tuning.spelt(column, text));
        Stream.of(Column.RX_FREQUENCY, Column.TX_FREQUENCY)
                .forEach(side -> cells.computeIfPresent(side, (same, text) -> withBandwidth(text)));
        boolean tuned = Stream.of(Column.RX_FREQUENCY, Column.TX_FREQUENCY)
                .anyMatch(side -> !cells.getOrDefault(side, "").isEmpty());
        cells.entrySet()
                .removeIf(cell -> cell.getValue().isEmpty() && !(tuned && Tuning.COLUMNS.contains(cell.getKey())));
        return cells;
    }

    private Map<Column, String> fromOneFrequency() throws ChirpRow.Untunable {
        ChirpRow chirp = new ChirpRow(row);
        if (isChirp(grid)) {
            String transmit = chirp.txFrequency();
            String tone = chirp.txTone();
            return Map.of(
                    Column.RX_FREQUENCY,
                    chirp.rxFrequency(),
                    Column.RX_TONE,
                    chirp.rxTone(),
                    Column.TX_FREQUENCY,
                    transmit,
                    Column.TX_TONE,
                    transmit.isEmpty() ? "" : tone);
        }
        String frequency = row.get(ChannelField.FREQUENCY);
        String transmit = frequency;
        if (!frequency.isEmpty() && !row.get(ChannelField.DUPLEX).isEmpty()) {
            transmit = chirp.txFrequency();
        } else if (!grid.has(ChannelField.DUPLEX)
                && row.get(ChannelField.OFFSET).matches(".*[1-9].*|[+-]")) {
            transmit = chirp.shiftedBySign();
        }
        return Map.of(Column.RX_FREQUENCY, frequency, Column.TX_FREQUENCY, transmit);
    }

    /** CHIRP's FM is its default, and no sign that a channel is wide. */
    private String withBandwidth(String frequency) {
        String band = row.cells().getOrDefault(ChannelField.BANDWIDTH, isChirp(grid) ? row.get(ChannelField.MODE) : "");
        if (!frequency.matches("[0-9]+\\.[0-9]+")) {
            return frequency;
        }
        if (NARROW.matcher(band).matches()) {
            return frequency + " N";
        }
        return WIDE.matcher(band).matches() ? frequency + " W" : frequency;
    }
}
