package org.muster.domain.radio;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** How a channel reads in block 8. It uses only what a radio's display shows, so it is the same in every language. */
public final class ChannelLine {
    private ChannelLine() {}

    /** The cells that a line of block 8 takes from a channel, empty ones included, with the link back to it. */
    public static Map<Column, String> cells(Row channel) {
        return Map.of(
                Column.CHANNEL,
                channel.id(),
                Column.NAME,
                channel.get(Column.NAME),
                Column.FUNCTION,
                channel.get(Column.FUNCTION),
                Column.PRIMARY,
                contact(channel));
    }

    /** Such as "RX 170.9750 (CSQ) TX 168.7000 (110.9), Z1 CH 3". A simplex channel gives its frequency once. */
    public static String contact(Row channel) {
        String receive = tuning(channel, Column.RX_FREQUENCY, Column.RX_TONE);
        String transmit = tuning(channel, Column.TX_FREQUENCY, Column.TX_TONE);
        String zone = channel.get(Column.ZONE).strip();
        return joined(
                ", ",
                receive.equals(transmit) ? receive : joined(" ", labelled("RX ", receive), labelled("TX ", transmit)),
                joined(
                        " ",
                        labelled(zone.chars().allMatch(Character::isDigit) ? "Z" : "", zone),
                        labelled("CH ", channel.get(Column.CHANNEL_NUMBER).strip())));
    }

    private static String tuning(Row channel, Column frequency, Column tone) {
        String squelch = channel.get(tone).strip();
        return joined(" ", channel.get(frequency).strip(), squelch.isEmpty() ? "" : "(" + squelch + ")");
    }

    private static String labelled(String label, String value) {
        return value.isEmpty() ? "" : label + value;
    }

    private static String joined(String separator, String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }
}
