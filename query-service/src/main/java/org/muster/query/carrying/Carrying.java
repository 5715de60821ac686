package org.muster.query.carrying;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.period.Period;
import org.muster.domain.period.PeriodEvent.OperationalPeriodOpened;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.Roster;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;
import org.muster.storage.log.Streams;

/** Reads a period before it is carried forward, and after. */
public final class Carrying {
    private final Gate gate;
    private final Projections projections;
    private final EventLog log;

    public Carrying(Gate gate, Projections projections, EventLog log) {
        this.gate = gate;
        this.projections = projections;
        this.log = log;
    }

    /** For a new period that starts on {@code day}, which by default is the day after this one's start. */
    public Preview preview(Caller caller, String incident, String period, @Nullable String day) {
        ZoneId zone = ZoneId.of(gate.admit(caller, incident, Permission.READ).timeZone());
        Period source = period(incident, period);
        return Preview.of(
                source,
                projections.roster(incident).state().orElse(Roster.EMPTY),
                day == null
                        ? LocalDate.ofInstant(source.schedule().from(), zone).plusDays(1)
                        : parsed(day));
    }

    public Origin origin(Caller caller, String incident, String period) {
        gate.admit(caller, incident, Permission.READ);
        Period found = period(incident, period);
        Entry first = log.read(Scope.stream(incident, Streams.period(period)), 0, Long.MAX_VALUE, 1)
                .get(0);
        String source = ((OperationalPeriodOpened) first.recorded().event()).carriedFrom();
        return source == null ? Origin.NONE : Origin.of(found, period(incident, source));
    }

    private Period period(String incident, String period) {
        return projections.period(incident, period).state().orElseThrow(() -> Reason.NO_SUCH_PERIOD.refuse(period));
    }

    private static LocalDate parsed(String day) {
        try {
            return LocalDate.parse(day);
        } catch (DateTimeParseException e) {
            throw Reason.INVALID_DAY.refuse(day);
        }
    }
}
