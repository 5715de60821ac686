package org.muster.query.projection;

import org.muster.domain.checks.Checks;
import org.muster.domain.incident.Incident;
import org.muster.domain.period.Period;
import org.muster.domain.sources.Sources;

/** A period and its incident as they stood at a position, with what else its checks may ask for as it stood then. */
public record Moment(String incidentId, long position, Incident incident, Period period, Sources sources) {
    public Checks checks() {
        return new Checks(incident, period, sources);
    }
}
