package org.muster.query.projection;

import org.muster.domain.incident.Incident;
import org.muster.domain.period.Period;

/** A period and its incident as they stood at a position. */
public record Moment(String incidentId, long position, Incident incident, Period period) {}
