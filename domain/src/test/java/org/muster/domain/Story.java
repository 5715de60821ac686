package org.muster.domain;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Person;
import org.muster.domain.access.Role;
import org.muster.domain.checks.Checks;
import org.muster.domain.content.LongText;
import org.muster.domain.decision.Command;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.IncidentCommand;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.decision.RadioCommand;
import org.muster.domain.decision.RosterCommand;
import org.muster.domain.form.Form;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.incident.staffing.AssignRole;
import org.muster.domain.incident.staffing.OpenIncident;
import org.muster.domain.input.Limits;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Check;
import org.muster.domain.list.approval.ApproveAssignmentList;
import org.muster.domain.list.approval.SubmitAssignmentList;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.ChangeWorkAssignment;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.log.Subject;
import org.muster.domain.period.Period;
import org.muster.domain.period.Timetable;
import org.muster.domain.period.planning.CreateAssignmentList;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.period.sharing.UpdateFromSources;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.refusal.Refusal;
import org.muster.domain.refusal.Refused;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent;
import org.muster.domain.sources.Drift;
import org.muster.domain.sources.Sources;
import org.muster.domain.sources.Update;
import org.muster.domain.text.Edit;

/** An incident played out in memory, with the same decide and evolve as the server and no framework. */
public final class Story {
    public static final String INCIDENT = "cedar";
    public static final String PERIOD = "day1";
    public static final Instant START = Instant.parse("2026-07-14T12:00:00Z");
    public static final Caller ADMIN = new Caller(new Actor("id-admin", "Ada Admin"), true);

    /** A command that took effect, and who sent it. */
    public record Accepted(Caller caller, Command command) {}

    private final List<Accepted> accepted = new ArrayList<>();
    private final List<Recorded> log = new ArrayList<>();
    private final Map<String, Period> periods = new HashMap<>();
    private Incident incident;
    private Roster roster = Roster.EMPTY;
    private RadioPlan radioPlan = RadioPlan.EMPTY;
    private Timetable timetable = Timetable.EMPTY;
    private Limits limits = Limits.DEFAULT;

    /** An incident with one empty period, and for each role an account named after it in lower case. */
    public static Story of(Form form) {
        Story story = new Story();
        story.send(ADMIN, new OpenIncident("Cedar Fire", "America/Denver", form, "CO-ARF-000412"));
        for (Role role : Role.values()) {
            story.send(ADMIN, new AssignRole(role.name().toLowerCase(Locale.ROOT), role));
        }
        story.plan(new OpenOperationalPeriod(PERIOD, START, START.plus(Duration.ofHours(12)), "Day 1", null, null));
        return story;
    }

    public static Caller caller(String username) {
        return new Caller(new Actor("id-" + username, "The " + username), false);
    }

    public static Caller caller(Role role) {
        return caller(role.name().toLowerCase(Locale.ROOT));
    }

    public static Optional<Person> person(String username) {
        return username.equals("nobody")
                ? Optional.empty()
                : Optional.of(new Person("id-" + username, username, "The " + username));
    }

    public Story limitedTo(Limits changed) {
        limits = changed;
        return this;
    }

    /** Sends a command as the Resources Unit Leader. */
    public List<Event> plan(Command command) {
        return send(Role.RESL, command);
    }

    public List<Event> send(Role role, Command command) {
        return send(caller(role), command);
    }

    public List<Event> send(Caller caller, Command command) {
        return send(context(caller, OptionalInt.empty()), command);
    }

    public List<Event> send(Context context, Command command) {
        int before = log.size();
        command.admit(context);
        Actor actor = context.caller().actor();
        if (command instanceof IncidentCommand own) {
            IncidentEvent event = incident == null ? own.begin(context) : own.decide(incident, context);
            append(actor, Subject.INCIDENT, event);
            incident = Incident.evolve(incident, event);
        } else if (command instanceof RosterCommand own) {
            for (RosterEvent event : own.decide(roster, context)) {
                append(actor, Subject.INCIDENT, event);
                roster = roster.evolve(event);
            }
        } else if (command instanceof RadioCommand own) {
            for (RadioEvent event : own.decide(radioPlan, context)) {
                append(actor, Subject.INCIDENT, event);
                radioPlan = radioPlan.evolve(event);
            }
        } else if (command instanceof PeriodCommand own) {
            String id = own.period();
            for (Fact fact : periods.containsKey(id) ? own.decide(periods.get(id), context) : own.begin(context)) {
                periods.put(
                        id,
                        Period.evolve(
                                periods.get(id), append(actor, fact.subjectIn(id, periods.get(id)), fact.event())));
            }
        }
        if (log.size() > before) {
            accepted.add(new Accepted(context.caller(), command));
        }
        return log.subList(before, log.size()).stream().map(Recorded::event).toList();
    }

    /** The refusal that a command gets; fails if it is accepted. */
    public Refusal refusal(Role role, Command command) {
        return refusalOf(() -> send(role, command));
    }

    public static Refusal refusalOf(Runnable action) {
        try {
            action.run();
        } catch (Refused refused) {
            return refused.refusal();
        }
        throw new AssertionError("It was accepted");
    }

    /** Creates a list that nothing blocks, with a typed row for each identifier, whose id is that identifier. */
    public void draft(String list, String... identifiers) {
        plan(new CreateAssignmentList(PERIOD, list, null, list.toUpperCase(Locale.ROOT), null, null));
        type(list, "Hold the line.");
        for (String identifier : identifiers) {
            assign(list, identifier, identifier);
        }
    }

    public void assign(String list, String row, String identifier) {
        plan(new AssignResource(PERIOD, list, row, null, identifier, null, null, null, null, null, null));
    }

    /** Types at the end of block 6. */
    public void type(String list, String text) {
        int end = list(list).content().get(LongText.WORK_ASSIGNMENT).length();
        plan(new ChangeWorkAssignment(PERIOD, list, version(list), List.of(new Edit(end, end, text))));
    }

    public void submit(String list) {
        plan(new SubmitAssignmentList(PERIOD, list, version(list), null));
    }

    public ApproveAssignmentList approval(String list) {
        return new ApproveAssignmentList(PERIOD, list, version(list), null, null);
    }

    /** Submits the list, and has the commander approve it. */
    public void approve(String list) {
        submit(list);
        send(Role.IC, approval(list));
    }

    /** The commands that made the log, for a test that sends them to a real server. */
    public List<Accepted> accepted() {
        return List.copyOf(accepted);
    }

    /** What a planner sends who accepts the whole preview. */
    public UpdateFromSources updateOfAll() {
        Drift drift = new Drift(period().facts(), sources());
        return new UpdateFromSources(
                PERIOD,
                period().activeLists().stream()
                        .map(list -> new UpdateFromSources.Previewed(
                                list.id(),
                                list.version(),
                                drift.of(list.copy()).stream().map(Update::key).toList()))
                        .filter(list -> !list.updates().isEmpty())
                        .toList());
    }

    public List<Recorded> log() {
        return List.copyOf(log);
    }

    public Incident incident() {
        return incident;
    }

    public Roster roster() {
        return roster;
    }

    public RadioPlan radioPlan() {
        return radioPlan;
    }

    public Sources sources() {
        return context(ADMIN, OptionalInt.empty());
    }

    public Period period() {
        return period(PERIOD);
    }

    public Period period(String id) {
        return periods.get(id);
    }

    public AssignmentList list(String list) {
        return period().list(list);
    }

    public int version(String list) {
        return list(list).version();
    }

    public List<Check> checks(String list) {
        return checks(PERIOD, list);
    }

    public List<Check> checks(String period, String list) {
        return new Checks(incident, period(period), sources()).of(period(period).list(list));
    }

    public Context context(Caller caller, OptionalInt unlessSignedAfter) {
        return new StoryContext(this, caller, limits, unlessSignedAfter);
    }

    private Recorded append(Actor actor, Subject subject, Event event) {
        long position = log.size() + 1L;
        Recorded recorded = new Recorded(
                new Stamp(position, START.minus(Duration.ofHours(10)).plusSeconds(position), actor), subject, event);
        log.add(recorded);
        timetable = timetable.evolve(recorded);
        return recorded;
    }

    private record StoryContext(Story story, Caller caller, Limits limits, OptionalInt unlessSignedAfter)
            implements Context {
        @Override
        public String incidentId() {
            return INCIDENT;
        }

        @Override
        public Instant now() {
            return START;
        }

        @Override
        public Optional<Incident> findIncident() {
            return Optional.ofNullable(story.incident);
        }

        @Override
        public Roster roster() {
            return story.roster;
        }

        @Override
        public RadioPlan radioPlan() {
            return story.radioPlan;
        }

        @Override
        public Timetable timetable() {
            return story.timetable;
        }

        @Override
        public Optional<Period> findPeriod(String period) {
            return Optional.ofNullable(story.periods.get(period));
        }

        @Override
        public Optional<Person> findPerson(String username) {
            return person(username);
        }

        @Override
        public List<Event> eventsSince(String period, String list, int version) {
            return story.log.stream()
                    .filter(each -> period.equals(each.subject().period())
                            && list.equals(each.subject().list())
                            && each.subject().version() > version)
                    .map(Recorded::event)
                    .toList();
        }
    }
}
