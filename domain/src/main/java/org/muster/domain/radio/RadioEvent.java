package org.muster.domain.radio;

import java.util.List;
import org.muster.domain.log.Event;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** What happens to a radio plan. */
public sealed interface RadioEvent extends Event {
    record ChannelAdded(Row channel) implements RadioEvent {}

    /** {@code name} is what the channel was called before the change, for those who read the log. */
    record ChannelChanged(String channel, String name, Column column, String previous, String value)
            implements RadioEvent {}

    record ChannelRemoved(Row channel) implements RadioEvent {}

    /** The channels that a file added or changed, each in full. */
    record ChannelsImported(String file, List<Row> channels) implements RadioEvent {}
}
