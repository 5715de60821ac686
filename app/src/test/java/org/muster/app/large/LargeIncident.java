package org.muster.app.large;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.muster.app.Muster;
import org.muster.domain.access.Person;
import org.muster.domain.access.Role;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.incident.IncidentEvent.IncidentOpened;
import org.muster.domain.incident.IncidentEvent.RoleAssigned;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Subject;
import org.muster.domain.period.Schedule;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent.RosterImported;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.storage.Storage;
import org.muster.storage.log.EventLog;
import org.muster.storage.sqlite.SqliteStorage;

/**
 * Writes a made-up incident of the largest size that Muster is meant for, the same every time: periods {@code p1} to
 * {@code p200}, lists {@code l1} to {@code l100} of 50 rows each, a roster of 7,000 and 1,000,000 events. It makes no
 * account, so an administrator has to give a reader a role in it.
 */
public final class LargeIncident {
    public static final String ID = "large";
    public static final int PERIODS = 200;
    public static final int LISTS = 100;
    public static final int ROWS = 50;
    public static final int ROSTER = 7_000;
    public static final int EVENTS = 1_000_000;

    static final Actor COMMANDER = new Actor("large-ic", "Dana Whitfield");
    static final List<Actor> PLANNERS = IntStream.range(0, 12)
            .mapToObj(i -> new Actor("large-planner-" + i, name(i * 13)))
            .toList();

    /** The last periods run across the end of summer time. */
    private static final Instant START = Instant.parse("2026-08-01T12:00:00Z");

    private static final int ENTRIES_PER_EVENT = 200;
    private static final int TYPED_ROWS = 2;

    private final Random random = new Random(204);
    private final Size size;
    private final Scribe scribe;
    private Roster roster = Roster.EMPTY;

    private LargeIncident(EventLog log, Size size) {
        this.size = size;
        this.scribe = new Scribe(log, size.id());
    }

    /** Takes the data folder to write it to. */
    public static void main(String[] arguments) {
        write(Path.of(arguments[0]), Size.LARGE);
    }

    /** A folder to serve it from: the one that {@code -Dlarge} names, or else this one. It is written there once. */
    static Path folder(Path scratch) {
        Path folder = Path.of(System.getProperty("large", scratch.toString()));
        if (!Files.exists(folder.resolve("muster-data"))) {
            write(folder.resolve("muster-data"), Size.LARGE);
        }
        return folder;
    }

    /** Writes the same story at any size, with its views as {@code rebuild} leaves them. */
    static void write(Path data, Size size) {
        try (Storage storage = SqliteStorage.open(data)) {
            new LargeIncident(storage.log(), size).write();
        }
        assertThat(Muster.commandLine().execute("rebuild", "--data", data.toString()))
                .isZero();
    }

    static String name(int number) {
        List<String> given = List.of("Rosa", "Lee", "Amir", "Joy", "Tomás", "Kai", "Nina", "Omar", "Bea", "Sam", "Ida");
        List<String> family = List.of("Vega", "Tanaka", "Okafor", "Ríos", "Berg", "Novak", "Shaw", "Diallo", "Quinn");
        return given.get(number % given.size()) + " " + family.get(number % family.size());
    }

    private void write() {
        Incident incident = open();
        Map<String, Content> lists = firstLists();
        Deque<String> spare = new ArrayDeque<>(roster.entries().keySet().stream()
                .skip((long) size.lists() * size.rows())
                .toList());
        for (int number = 1; number <= size.periods(); number++) {
            Instant from = START.plus(Duration.ofHours(12L * (number - 1)));
            // Every tenth runs half an hour into the next, as for a hand-over on the line.
            Instant to = from.plus(Duration.ofHours(12).plusMinutes(number % 10 == 0 ? 30 : 0));
            Schedule schedule = new Schedule((number % 2 == 1 ? "Day " : "Night ") + (number + 1) / 2, from, to, null);
            Shift shift = new Shift(size, scribe, random, incident, roster, spare, number, schedule);
            lists = shift.plan(lists, (long) size.events() * number / size.periods());
            roster = shift.roster();
        }
        scribe.flush();
    }

    private Incident open() {
        Instant time = START.minus(Duration.ofHours(12));
        List<IncidentEvent> events = new ArrayList<>(List.of(
                new IncidentOpened("Granite Complex", "CO-ARF-000999", "America/Denver", Form.FEMA),
                role(COMMANDER, Role.IC)));
        List<Role> roles = List.of(Role.RESL, Role.PLANNER, Role.PLANNER, Role.OSC);
        IntStream.range(0, PLANNERS.size())
                .forEach(i -> events.add(role(PLANNERS.get(i), roles.get(i % roles.size()))));
        Incident incident = null;
        for (IncidentEvent event : events) {
            scribe.begin(COMMANDER, time);
            scribe.write(Subject.INCIDENT, event);
            incident = Incident.evolve(incident, event);
        }
        scribe.begin(PLANNERS.get(0), time.plusSeconds(600));
        for (int first = 1; first <= size.roster(); first += ENTRIES_PER_EVENT) {
            RosterImported imported = new RosterImported(
                    "orders.csv",
                    IntStream.range(first, first + ENTRIES_PER_EVENT)
                            .mapToObj(this::entry)
                            .toList());
            scribe.write(Subject.INCIDENT, imported);
            roster = roster.evolve(imported);
        }
        return incident;
    }

    private static RoleAssigned role(Actor actor, Role role) {
        return new RoleAssigned(new Person(actor.id(), actor.id(), actor.name()), role);
    }

    private Row entry(int number) {
        boolean crew = number % 4 == 0;
        return new Row(
                "e" + number,
                Map.of(
                        Column.REQUEST_NUMBER,
                        (crew ? "C-" : "E-") + number,
                        Column.IDENTIFIER,
                        (crew ? "Crew " : "Engine ") + number,
                        Column.LEADER,
                        name(number),
                        Column.PERSONS,
                        number % 97 == 0 ? "" : crew ? "18" : "3",
                        Column.CONTACT,
                        "970-555-01%02d".formatted(random.nextInt(100)),
                        Column.KIND,
                        crew ? "crew" : "equipment",
                        Column.AGENCY,
                        "USFS",
                        Column.STATUS,
                        "available"));
    }

    private Map<String, Content> firstLists() {
        Map<String, Content> lists = new LinkedHashMap<>();
        for (int list = 1; list <= size.lists(); list++) {
            List<Row> rows = new ArrayList<>();
            for (int i = 1; i <= size.rows(); i++) {
                int number = (list - 1) * size.rows() + i;
                Map<Column, String> cells = i <= TYPED_ROWS
                        ? Map.of(Column.IDENTIFIER, "Tender " + number, Column.PERSONS, "1")
                        : roster.cellsFor("e" + number);
                rows.add(new Row("r" + number, cells).with(Column.NOTES, "Report to DP " + list));
            }
            Content blank = Content.blank();
            List<Row> posts = new ArrayList<>();
            for (Row post : blank.rows(Table.PERSONNEL)) {
                boolean own = post.id().equals("supervisor");
                posts.add(
                        post.with(Column.NAME, name(own ? list : posts.size())).with(Column.CONTACT, "Command"));
            }
            Row channel = new Row("c1", Map.of(Column.NAME, "Command", Column.PRIMARY, "168.0500"));
            lists.put(
                    "l" + list,
                    blank.with(Field.BRANCH, "" + ((list - 1) / 10 + 1))
                            .with(Field.DIVISION, "" + (char) ('A' + (list - 1) / 10) + (char) ('A' + (list - 1) % 10))
                            .with(LongText.WORK_ASSIGNMENT, "Hold the line.")
                            .with(Table.PERSONNEL, posts)
                            .with(Table.RESOURCES, rows)
                            .with(Table.COMMUNICATIONS, List.of(channel)));
        }
        return lists;
    }
}
