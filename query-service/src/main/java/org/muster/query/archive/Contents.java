package org.muster.query.archive;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.log.Event;
import org.muster.domain.period.PeriodEvent;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;
import org.muster.storage.proof.Checkpoint;

/** What an archive will hold, read from the log itself and from no saved view. Periods are in order of their start. */
record Contents(Incident incident, List<String> periods, long revisions) {
    static Contents of(EventLog log, Checkpoint end) {
        Incident incident = null;
        Map<String, Instant> starts = new LinkedHashMap<>();
        long revisions = 0;
        for (Entry entry : log.scan(Scope.all(end.incident()), 0, end.position())) {
            Event event = entry.recorded().event();
            if (event instanceof IncidentEvent own) {
                incident = Incident.evolve(incident, own);
            } else if (event instanceof PeriodEvent.Scheduled scheduled) {
                starts.put(
                        requireNonNull(entry.recorded().subject().period()),
                        scheduled.schedule().from());
            } else if (event instanceof RevisionIssued) {
                revisions++;
            }
        }
        List<String> periods = starts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        return new Contents(requireNonNull(incident), periods, revisions);
    }
}
