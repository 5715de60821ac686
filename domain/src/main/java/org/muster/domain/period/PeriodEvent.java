package org.muster.domain.period;

import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Event;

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
}
