package org.muster.command.imports.channels;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.Problem;
import org.muster.command.imports.table.Reading;
import org.muster.domain.matching.Merged;
import org.muster.domain.radio.ChannelLine;
import org.muster.domain.radio.RadioPlan;

/** The answer to an import. The position is null on a preview, and when nothing changed. */
public record ChannelsReport(
        String format,
        String encoding,
        List<Map<String, @Nullable Object>> channels,
        List<Reading.Heading> columns,
        Reading.@Nullable Placement table,
        List<Problem> problems,
        @Nullable Long position) {
    /** The channel as the plan's own route gives it, with where it came from and what happens to it. */
    static Map<String, @Nullable Object> channel(int line, Merged merged) {
        Map<String, @Nullable Object> channel = new LinkedHashMap<>();
        channel.put("channel", merged.entry().id());
        RadioPlan.COLUMNS.forEach(
                column -> channel.put(column.toString(), merged.entry().get(column)));
        channel.put("contact", ChannelLine.contact(merged.entry()));
        channel.put("line", line);
        channel.put("outcome", merged.outcome());
        channel.put("changes", merged.changes(RadioPlan.COLUMNS));
        return channel;
    }
}
