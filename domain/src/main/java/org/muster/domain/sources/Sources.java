package org.muster.domain.sources;

import java.util.List;
import java.util.Optional;
import org.muster.domain.period.Period;
import org.muster.domain.period.Timetable;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.roster.Roster;

/**
 * What lies outside a period and bears on its lists, all as of one position. Each part may be loaded only when it is
 * asked for. A decision, a view and a replay each supply their own, so the advice is the same in all three.
 */
public interface Sources {
    Roster roster();

    RadioPlan radioPlan();

    Timetable timetable();

    Optional<Period> findPeriod(String period);

    default List<Period> overlapping(String period) {
        return timetable().overlapping(period).stream()
                .flatMap(other -> findPeriod(other).stream())
                .toList();
    }
}
