package org.muster.query.projection;

import java.util.function.Supplier;
import org.muster.domain.checks.Checks;
import org.muster.domain.incident.Incident;
import org.muster.domain.period.Period;
import org.muster.domain.sources.Lazy;
import org.muster.domain.sources.Sources;

/** A period and its incident as they stood at a position, with what else its checks may ask for as it stood then. */
public record Moment(
        String incidentId, long position, Incident incident, Period period, Sources sources, Supplier<Checks> checker) {
    public Moment {
        checker = new Lazy<>(checker);
    }

    /** A moment that is checked from scratch. */
    public Moment(String incidentId, long position, Incident incident, Period period, Sources sources) {
        this(incidentId, position, incident, period, sources, () -> new Checks(incident, period, sources));
    }

    public Checks checks() {
        return checker.get();
    }

    Moment checkedBy(Supplier<Checks> other) {
        return new Moment(incidentId, position, incident, period, sources, other);
    }
}
