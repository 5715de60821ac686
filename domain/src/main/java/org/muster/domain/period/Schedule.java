package org.muster.domain.period;

import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.input.Limits;
import org.muster.domain.refusal.Reason;

/** When a period runs, what the team calls it, and when its plan is due. */
public record Schedule(
        String name, Instant from, Instant to, @Nullable Instant deadline) {
    private static final Instant EARLIEST = Instant.parse("1900-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-30T00:00:00Z");

    public Schedule checked(Limits limits) {
        boolean printable = Stream.of(from, to, deadline)
                .filter(Objects::nonNull)
                .allMatch(time -> time.isAfter(EARLIEST) && time.isBefore(LATEST));
        if (!printable || !to.isAfter(from)) {
            throw Reason.INVALID_PERIOD.refuse();
        }
        return new Schedule(limits.field("name", name), from, to, deadline);
    }

    @Override
    public String toString() {
        return (name + " " + from + "/" + to).strip();
    }
}
