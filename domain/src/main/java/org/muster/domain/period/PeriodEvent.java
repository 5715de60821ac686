package org.muster.domain.period;

import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Event;
import org.muster.domain.table.Column;

/** What happens to a period itself. */
public sealed interface PeriodEvent extends Event {
    /** An event that sets the period's times. */
    sealed interface Scheduled extends PeriodEvent {
        Schedule schedule();
    }

    record OperationalPeriodOpened(
            Schedule schedule, @Nullable String carriedFrom) implements Scheduled {}

    record OperationalPeriodChanged(Schedule previous, Schedule schedule) implements Scheduled {}

    record ObjectivesChanged(String previous, String value) implements PeriodEvent {}

    /** An event about the period's shared facts. */
    sealed interface Sharing extends PeriodEvent {}

    record SharedFactAdded(SharedFact fact) implements Sharing {}

    /** {@code label} is what the fact was called before the change, for those who read the log. */
    record SharedFactChanged(String fact, String label, Column column, String previous, String value)
            implements Sharing {}

    record SharedFactRemoved(SharedFact fact) implements Sharing {}
}
