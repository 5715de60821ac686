package org.muster.domain.period;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.muster.domain.log.Recorded;

/** When each of an incident's periods runs, by id, in the order in which they were opened. */
public record Timetable(Map<String, Schedule> periods) {
    public static final Timetable EMPTY = new Timetable(Map.of());

    public Timetable {
        periods = Collections.unmodifiableMap(new LinkedHashMap<>(periods));
    }

    /** The timetable after any event of the incident. */
    public Timetable evolve(Recorded recorded) {
        if (!(recorded.event() instanceof PeriodEvent.Scheduled event)) {
            return this;
        }
        Map<String, Schedule> changed = new LinkedHashMap<>(periods);
        changed.put(requireNonNull(recorded.subject().period()), event.schedule());
        return new Timetable(changed);
    }

    /** The other periods that share some time with this one. One that starts just as it ends does not. */
    public List<String> overlapping(String period) {
        Schedule own = periods.get(period);
        return periods.entrySet().stream()
                .filter(other -> own != null
                        && !other.getKey().equals(period)
                        && other.getValue().from().isBefore(own.to())
                        && own.from().isBefore(other.getValue().to()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
