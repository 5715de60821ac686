package org.muster.domain.sources;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.radio.ChannelLine;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Block 8: the lines that every list has, and the channels that this one took from the radio plan for itself. */
final class SharedLines extends SharedRows {
    private static final Pattern FREQUENCY = Pattern.compile("(?<![\\d.,])\\d{2,3}[.,]\\d{2,5}(?![.,]?\\d)");

    private final Supplier<RadioPlan> plan;

    SharedLines(WorkingCopy copy, Supplier<RadioPlan> plan) {
        super(Table.COMMUNICATIONS, copy);
        this.plan = plan;
    }

    /** A fact is a channel of the plan or, like a medical unit's phone, a line of its own. */
    @Override
    List<Row> wanted(List<Row> facts) {
        return facts.stream()
                .flatMap(fact -> fact.get(Column.CHANNEL).isEmpty()
                        ? Stream.of(only(
                                fact, Column.NAME, Column.FUNCTION, Column.PRIMARY, Column.SECONDARY, Column.EMERGENCY))
                        : plan
                                .get()
                                .find(fact.get(Column.CHANNEL))
                                .map(channel -> only(fact, Column.SECONDARY, Column.EMERGENCY)
                                        .with(ChannelLine.cells(channel)))
                                .stream())
                .filter(line -> !line.isBlank(Column.NAME, Column.PRIMARY))
                .toList();
    }

    @Override
    List<BiPredicate<Row, Row>> likenesses() {
        return List.of(
                (row, wanted) -> !wanted.get(Column.CHANNEL).isEmpty()
                        && row.get(Column.CHANNEL).equals(wanted.get(Column.CHANNEL)),
                (row, wanted) -> row.get(Column.CHANNEL).isEmpty()
                        && !wanted.isBlank(Column.NAME)
                        && row.readsLike(wanted, Column.NAME));
    }

    /** A frequency, number or tick that the source has dropped must not outlive it. */
    @Override
    Row merged(Row row, Row wanted) {
        return super.merged(row, wanted)
                .with(Column.PRIMARY, wanted.get(Column.PRIMARY))
                .with(Column.SECONDARY, wanted.get(Column.SECONDARY))
                .with(Column.CHANNEL, wanted.get(Column.CHANNEL))
                .with(Column.EMERGENCY, wanted.get(Column.EMERGENCY));
    }

    @Override
    Optional<Update> leftOver(Row row) {
        if (!row.get(Column.SOURCE).isEmpty()) {
            return super.leftOver(row);
        }
        if (row.get(Column.CHANNEL).isEmpty()) {
            return mistunedAs(row).map(channel -> update(row, tuned(row, channel)));
        }
        return Optional.of(update(
                row,
                plan.get()
                        .find(row.get(Column.CHANNEL))
                        .map(channel -> tuned(row, channel))
                        .orElse(null)));
    }

    /** A change to a channel comes from the radio plan, even on a line that is shared. */
    @Override
    Update update(@Nullable Row before, @Nullable Row after) {
        boolean ownLine = before != null && before.get(Column.SOURCE).isEmpty() && after == null;
        boolean retuned =
                before != null && after != null && !after.get(Column.CHANNEL).isEmpty();
        return ownLine || retuned
                ? new Update(Update.Source.RADIO_PLAN, Table.COMMUNICATIONS, before, after)
                : super.update(before, after);
    }

    private static Row tuned(Row row, Row channel) {
        return row.with(Cells.filled(ChannelLine.cells(channel))).with(Column.PRIMARY, ChannelLine.contact(channel));
    }

    /** The one channel whose name a typed line bears, if the line gives a frequency that the channel does not have. */
    private Optional<Row> mistunedAs(Row row) {
        Set<BigDecimal> typed = frequencies(row.get(Column.PRIMARY));
        if (typed.isEmpty() || row.isBlank(Column.NAME)) {
            return Optional.empty();
        }
        List<Row> namesakes = plan.get().channels().stream()
                .filter(channel -> row.readsLike(channel, Column.NAME))
                .toList();
        return namesakes.stream().findFirst().filter(channel -> {
            Set<BigDecimal> planned = frequencies(ChannelLine.contact(channel));
            return namesakes.size() == 1 && !planned.isEmpty() && !planned.containsAll(typed);
        });
    }

    private static Set<BigDecimal> frequencies(String text) {
        return FREQUENCY
                .matcher(text)
                .results()
                .map(found -> new BigDecimal(found.group().replace(',', '.')).stripTrailingZeros())
                .collect(Collectors.toSet());
    }
}
