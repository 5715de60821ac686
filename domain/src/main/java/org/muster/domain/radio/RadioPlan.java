package org.muster.domain.radio;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.muster.domain.radio.RadioEvent.ChannelAdded;
import org.muster.domain.radio.RadioEvent.ChannelChanged;
import org.muster.domain.radio.RadioEvent.ChannelRemoved;
import org.muster.domain.radio.RadioEvent.ChannelsImported;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** An incident's channels, in the order in which they came. Every cell is text: a frequency is never a number. */
public record RadioPlan(List<Row> channels) {
    public static final RadioPlan EMPTY = new RadioPlan(List.of());

    /** In the order of the ICS 205. */
    public static final List<Column> COLUMNS = List.of(
            Column.ZONE,
            Column.CHANNEL_NUMBER,
            Column.FUNCTION,
            Column.NAME,
            Column.ASSIGNMENT,
            Column.RX_FREQUENCY,
            Column.RX_TONE,
            Column.TX_FREQUENCY,
            Column.TX_TONE,
            Column.MODE,
            Column.REMARKS);

    public RadioPlan {
        channels = List.copyOf(channels);
    }

    public RadioPlan evolve(RadioEvent event) {
        if (event instanceof ChannelAdded added) {
            return with(List.of(added.channel()));
        }
        if (event instanceof ChannelChanged changed) {
            return with(List.of(channel(changed.channel()).with(changed.column(), changed.value())));
        }
        if (event instanceof ChannelRemoved removed) {
            return new RadioPlan(channels.stream()
                    .filter(channel -> !channel.id().equals(removed.channel().id()))
                    .toList());
        }
        return with(((ChannelsImported) event).channels());
    }

    public Optional<Row> find(String id) {
        return channels.stream().filter(channel -> channel.id().equals(id)).findFirst();
    }

    public Row channel(String id) {
        return find(id).orElseThrow(() -> Reason.NO_SUCH_CHANNEL.refuse(id));
    }

    private RadioPlan with(List<Row> changed) {
        Map<String, Row> byId = new LinkedHashMap<>();
        Stream.concat(channels.stream(), changed.stream()).forEach(channel -> byId.put(channel.id(), channel));
        return new RadioPlan(List.copyOf(byId.values()));
    }
}
