package org.muster.command.imports.archive;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.incident.IncidentEvent.IncidentOpened;
import org.muster.domain.input.Ids;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Subject;
import org.muster.domain.period.Period;
import org.muster.domain.period.PeriodEvent;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent;
import org.muster.domain.worksheet.WorksheetEvent;
import org.muster.storage.archive.Archive;
import org.muster.storage.log.Entry;
import org.muster.storage.log.Head;
import org.muster.storage.log.Link;
import org.muster.storage.proof.Progress;
import org.muster.storage.proof.ProofRefusal;

/**
 * Replays an archive before any of it is stored. A signature shows only that the events are the signer's, and one that
 * this release cannot fold would spoil reads for good, since nothing is ever deleted.
 */
final class Rehearsal {
    private final String id;
    /** Where each period's events end, so that only those under way are held in memory. */
    private final Map<String, Long> lastOfPeriod = new HashMap<>();

    private final Map<String, Period> periods = new HashMap<>();
    private @Nullable Incident incident;
    private Roster roster = Roster.EMPTY;
    private RadioPlan radioPlan = RadioPlan.EMPTY;
    private Head head = Head.EMPTY;

    Rehearsal(String id) {
        this.id = id;
    }

    /** Takes every event once, before {@link #play}. */
    void survey(Link link) {
        try {
            String period = link.entry().recorded().subject().period();
            if (period != null) {
                lastOfPeriod.put(period, link.position());
            }
        } catch (RuntimeException unplayable) {
            // The check goes on, and may yet name a flaw. If it finds none, playing stops here.
        }
    }

    /** Returns the end of the log. */
    Head play(Archive archive, Progress progress) {
        for (byte[] line : archive.events()) {
            try {
                play(Entry.parse(line));
            } catch (RuntimeException unplayable) {
                throw ProofRefusal.ARCHIVE_UNPLAYABLE.refuse(head.position() + 1);
            }
            progress.at(
                    Progress.Stage.REPLAYING,
                    head.position(),
                    archive.manifest().position());
        }
        return head;
    }

    private void play(Entry entry) {
        Recorded recorded = entry.recorded();
        Subject subject = recorded.subject();
        Event event = recorded.event();
        boolean follows = entry.incident().equals(id)
                && entry.position() == head.position() + 1
                && !recorded.stamp().time().isBefore(head.time())
                && (event instanceof IncidentOpened) == (incident == null);
        if (!follows || !isFiledRightly(subject, event)) {
            throw new IllegalArgumentException("Out of place");
        }
        String period = subject.period();
        Stream.of(period, subject.list()).filter(Objects::nonNull).forEach(each -> Ids.checked("id", each));
        if (period != null) {
            periods.put(period, Period.evolve(periods.get(period), recorded));
            if (Objects.equals(lastOfPeriod.get(period), entry.position())) {
                periods.remove(period);
            }
        } else if (event instanceof RosterEvent change) {
            roster = roster.evolve(change);
        } else if (event instanceof RadioEvent change) {
            radioPlan = radioPlan.evolve(change);
        } else if (event instanceof IncidentEvent change) {
            incident = Incident.evolve(incident, change);
            ZoneId unused = ZoneId.of(incident.timeZone());
        }
        head = entry.asHead();
    }

    /** Readers pick events by their subject, and take each for one of that subject's kind. */
    private static boolean isFiledRightly(Subject subject, Event event) {
        boolean ofIncident =
                event instanceof IncidentEvent || event instanceof RosterEvent || event instanceof RadioEvent;
        boolean ofPeriod = event instanceof PeriodEvent || event instanceof WorksheetEvent;
        return ofIncident == (subject.period() == null) && (ofIncident || ofPeriod) == (subject.list() == null);
    }
}
