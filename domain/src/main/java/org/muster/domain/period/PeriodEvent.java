package org.muster.domain.period;

import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Event;

/** What happens to a period itself. */
public sealed interface PeriodEvent extends Event {
    Schedule schedule();

    record OperationalPeriodOpened(
            Schedule schedule, @Nullable String carriedFrom) implements PeriodEvent {}

    record OperationalPeriodChanged(Schedule previous, Schedule schedule) implements PeriodEvent {}
}
