package org.muster.app.large;

import static org.muster.app.large.LargeIncident.COMMANDER;
import static org.muster.app.large.LargeIncident.PLANNERS;

import java.time.Duration;
import java.time.Instant;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.muster.domain.access.Role;
import org.muster.domain.content.Content;
import org.muster.domain.content.ContentEvent.CellChanged;
import org.muster.domain.content.ContentEvent.RowAdded;
import org.muster.domain.content.ContentEvent.RowRemoved;
import org.muster.domain.content.ContentEvent.TextChanged;
import org.muster.domain.content.LongText;
import org.muster.domain.decision.Fact;
import org.muster.domain.incident.Incident;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.list.StandingEvent.AssignmentListApproved;
import org.muster.domain.list.StandingEvent.AssignmentListSubmitted;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Event;
import org.muster.domain.log.Subject;
import org.muster.domain.period.Period;
import org.muster.domain.period.PeriodEvent.OperationalPeriodOpened;
import org.muster.domain.period.Schedule;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent.RosterEntryChanged;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.domain.text.Edit;
import org.muster.domain.text.TextChange;

/** The planning of one period of the large incident: carried forward, edited by all at once, signed, and corrected. */
final class Shift {
    private static final int CORRECTIONS = 5;
    private static final int EVENTS_PER_APPROVAL = 3;
    private static final int LONGEST_TEXT = 700;
    private static final List<String> WORDS = List.of(
            "hold improve patrol mop up the line from ridge creek road to north south drop point and scout for spots."
                    .split(" ", -1));

    /** A burst of typing that has some words to go. */
    private record Typing(String list, LongText field, int words) {}

    private final Size size;
    private final Scribe scribe;
    private final Random random;
    private final Incident incident;
    private final Deque<String> spare;
    private final int number;
    private final Schedule schedule;
    private final Map<Actor, Typing> typing = new HashMap<>();
    private Roster roster;
    private Period period;
    private Instant time;

    Shift(
            Size size,
            Scribe scribe,
            Random random,
            Incident incident,
            Roster roster,
            Deque<String> spare,
            int number,
            Schedule schedule) {
        this.size = size;
        this.scribe = scribe;
        this.random = random;
        this.incident = incident;
        this.roster = roster;
        this.spare = spare;
        this.number = number;
        this.schedule = schedule;
        this.time = schedule.from().minus(Duration.ofHours(6));
    }

    Roster roster() {
        return roster;
    }

    /** Writes the period's events, up to exactly that position, and returns what its lists end up saying. */
    Map<String, Content> plan(Map<String, Content> lists, long last) {
        String carriedFrom = number == 1 ? null : "p" + (number - 1);
        begin(PLANNERS.get(0));
        period = Period.evolve(
                null, scribe.write(Subject.ofPeriod("p" + number), new OperationalPeriodOpened(schedule, carriedFrom)));
        lists.forEach((list, content) -> write(list, new AssignmentListCreated(content, carriedFrom)));

        long drafted = last - (long) size.lists() * EVENTS_PER_APPROVAL - CORRECTIONS * (1 + EVENTS_PER_APPROVAL);
        while (scribe.position() < drafted) {
            work(any(PLANNERS), drafted - scribe.position());
        }
        lists.keySet().forEach(this::approve);
        time = schedule.from().plus(Duration.ofHours(2));
        for (int i = 0; i < CORRECTIONS; i++) {
            begin(any(PLANNERS));
            String list = anyList();
            changeNotes(list);
            approve(list);
        }
        Map<String, Content> result = new LinkedHashMap<>();
        period.lists().forEach((id, list) -> result.put(id, list.content()));
        return result;
    }

    private void work(Actor planner, long eventsLeft) {
        begin(planner);
        Typing burst = typing.remove(planner);
        int choice = random.nextInt(20);
        if (burst != null) {
            type(planner, burst);
        } else if (choice < 8 || eventsLeft < 4) {
            changeNotes(anyList());
        } else if (choice < 16) {
            type(planner, new Typing(anyList(), any(LongText.BLOCKS), 5 + random.nextInt(15)));
        } else if (choice < 18) {
            swap(planner, anyList(), anyList());
        } else if (choice < 19) {
            relieve(planner, anyList());
        } else {
            Row entry = roster.entry("e" + (1 + random.nextInt(size.roster())));
            RosterEntryChanged changed =
                    new RosterEntryChanged(entry.id(), Column.NOTES, entry.get(Column.NOTES), "Seen " + time);
            scribe.write(Subject.INCIDENT, changed);
            roster = roster.evolve(changed);
        }
    }

    private void type(Actor planner, Typing burst) {
        String text = period.list(burst.list()).content().get(burst.field());
        Edit edit = text.length() > LONGEST_TEXT
                ? new Edit(0, text.indexOf(' ', LONGEST_TEXT / 2) + 1, "")
                : new Edit(text.length(), text.length(), (text.isEmpty() ? "" : " ") + any(WORDS));
        write(burst.list(), TextChanged.of(burst.field(), null, new TextChange(List.of(edit)), text));
        if (burst.words() > 1) {
            typing.put(planner, new Typing(burst.list(), burst.field(), burst.words() - 1));
        }
    }

    private void changeNotes(String list) {
        Row row = anyRow(list);
        String notes = "Report to DP " + scribe.position() % 997;
        write(list, new CellChanged(Table.RESOURCES, row.id(), Column.NOTES, row.get(Column.NOTES), notes));
    }

    /** Two moves, so that both lists keep their size. */
    private void swap(Actor planner, String one, String other) {
        if (!one.equals(other)) {
            move(one, other);
            begin(planner);
            move(other, one);
        }
    }

    private void move(String from, String to) {
        Row row = anyRow(from);
        write(to, new RowAdded(Table.RESOURCES, newRow(), row.cells(), null, from));
        write(from, new RowRemoved(Table.RESOURCES, row.id(), to));
    }

    private void relieve(Actor planner, String list) {
        Row row = anyRow(list);
        if (!row.get(Column.RESOURCE).isEmpty()) {
            write(list, new RowRemoved(Table.RESOURCES, row.id(), null));
            spare.addLast(row.get(Column.RESOURCE));
            begin(planner);
            Row relief = new Row(newRow(), roster.cellsFor(spare.removeFirst()));
            write(list, new RowAdded(Table.RESOURCES, relief.id(), relief.cells(), null, null));
        }
    }

    private void approve(String list) {
        int version = period.versionOf(list);
        begin(PLANNERS.get(0));
        write(list, new AssignmentListSubmitted(Role.RESL, version, period.heading(incident), List.of()));
        begin(COMMANDER);
        write(list, new AssignmentListApproved(Role.IC, version, false, List.of()));
        write(list, new RevisionIssued(period.list(list).revision() + 1));
    }

    private void begin(Actor actor) {
        time = time.plusMillis(1 + random.nextInt(6_000));
        scribe.begin(actor, time);
    }

    private void write(String list, Event event) {
        period = Period.evolve(period, scribe.write(new Fact(list, event).subjectIn(period.id(), period), event));
    }

    private String newRow() {
        return "n" + scribe.position();
    }

    private String anyList() {
        return "l" + (1 + random.nextInt(size.lists()));
    }

    private Row anyRow(String list) {
        return any(period.list(list).content().rows(Table.RESOURCES));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
