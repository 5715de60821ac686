package org.muster.domain.period;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.incident.Incident;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Heading;
import org.muster.domain.list.Status;
import org.muster.domain.log.Recorded;
import org.muster.domain.period.PeriodEvent.ObjectivesChanged;
import org.muster.domain.period.PeriodEvent.OperationalPeriodChanged;
import org.muster.domain.period.PeriodEvent.OperationalPeriodOpened;
import org.muster.domain.refusal.Reason;
import org.muster.domain.worksheet.Worksheet;
import org.muster.domain.worksheet.WorksheetEvent;

/** An operational period, and its lists by id in the order of their creation. */
public record Period(
        String id,
        Schedule schedule,
        String objectives,
        SharedFacts facts,
        Worksheet worksheet,
        Map<String, AssignmentList> lists) {
    public Period {
        lists = ById.of(lists);
    }

    /** The period after one more event of its own or of a list; {@code before} is null for its first. */
    public static Period evolve(@Nullable Period before, Recorded recorded) {
        if (before == null) {
            return new Period(
                    requireNonNull(recorded.subject().period()),
                    ((OperationalPeriodOpened) recorded.event()).schedule(),
                    "",
                    SharedFacts.NONE,
                    Worksheet.EMPTY,
                    Map.of());
        }
        if (recorded.event() instanceof OperationalPeriodChanged changed) {
            return new Period(
                    before.id, changed.schedule(), before.objectives, before.facts, before.worksheet, before.lists);
        }
        if (recorded.event() instanceof ObjectivesChanged changed) {
            return new Period(
                    before.id, before.schedule, changed.value(), before.facts, before.worksheet, before.lists);
        }
        if (recorded.event() instanceof PeriodEvent.Sharing shared) {
            return new Period(
                    before.id,
                    before.schedule,
                    before.objectives,
                    before.facts.evolve(shared),
                    before.worksheet,
                    before.lists);
        }
        if (recorded.event() instanceof WorksheetEvent event) {
            return new Period(
                    before.id,
                    before.schedule,
                    before.objectives,
                    before.facts,
                    event.applyTo(before.worksheet),
                    before.lists);
        }
        String list = requireNonNull(recorded.subject().list());
        Map<String, AssignmentList> lists =
                ById.of(before.lists).with(list, AssignmentList.evolve(before.lists.get(list), recorded));
        return new Period(before.id, before.schedule, before.objectives, before.facts, before.worksheet, lists);
    }

    public AssignmentList list(String list) {
        AssignmentList found = lists.get(list);
        if (found == null) {
            throw Reason.NO_SUCH_LIST.refuse(list);
        }
        return found;
    }

    /** A list that can be edited and signed. */
    public AssignmentList activeList(String list) {
        AssignmentList found = list(list);
        if (found.status() == Status.WITHDRAWN) {
            throw Reason.WITHDRAWN.refuse();
        }
        return found;
    }

    public List<AssignmentList> activeLists() {
        return lists.values().stream()
                .filter(list -> list.status() != Status.WITHDRAWN)
                .toList();
    }

    /** The list's count of events, which is 0 before it is created. */
    public int versionOf(String list) {
        return lists.containsKey(list) ? list(list).version() : 0;
    }

    /** Blocks 1 and 2 as a list submitted now would freeze them. */
    public Heading heading(Incident incident) {
        return new Heading(incident.name(), incident.number(), incident.timeZone(), schedule.from(), schedule.to());
    }
}
