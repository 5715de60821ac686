package org.muster.command.aggregates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.axonframework.test.aggregate.ResultValidator;
import org.axonframework.test.matchers.Matchers;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Person;
import org.muster.domain.access.Role;
import org.muster.domain.content.ContentEvent.RowAdded;
import org.muster.domain.content.ContentEvent.RowRemoved;
import org.muster.domain.content.ContentEvent.TextChanged;
import org.muster.domain.content.LongText;
import org.muster.domain.decision.Command;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.form.Form;
import org.muster.domain.incident.IncidentEvent.IncidentOpened;
import org.muster.domain.incident.IncidentEvent.RoleAssigned;
import org.muster.domain.incident.staffing.AssignRole;
import org.muster.domain.incident.staffing.OpenIncident;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.list.StandingEvent.AssignmentListApproved;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.list.approval.SubmitAssignmentList;
import org.muster.domain.list.editing.ChangeWorkAssignment;
import org.muster.domain.list.editing.MoveResource;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.log.Subject;
import org.muster.domain.period.PeriodEvent.OperationalPeriodOpened;
import org.muster.domain.period.Schedule;
import org.muster.domain.period.planning.CreateAssignmentList;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refused;
import org.muster.domain.roster.RosterEvent.ResourceCheckedIn;
import org.muster.domain.roster.RosterEvent.RosterEntryChanged;
import org.muster.domain.roster.checkin.ChangeRosterEntry;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.domain.text.Checksum;
import org.muster.domain.text.Edit;
import org.muster.storage.log.Streams;

/** Given the story so far, when a command comes, then these events. The fixture also checks that replay gives the same state. */
class AggregatesTest {
    private static final long NEXT = 1000;

    private Story story = Story.of(Form.FEMA);
    private Caller caller = Story.caller(Role.IC);

    private <A> ResultValidator<A> when(Class<A> aggregate, String stream, Command command) {
        Context context = story.context(caller, OptionalInt.empty());
        Situation situation = (Situation) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Situation.class},
                (proxy, method, arguments) ->
                        method.getName().equals("nextStamp") ? stamp(0) : method.invoke(context, arguments));
        return new AggregateTestFixture<>(aggregate)
                .given(story.log().stream()
                        .filter(recorded -> Streams.of(recorded).equals(stream))
                        .toList())
                .when(Aggregates.addressed(command, situation));
    }

    private ResultValidator<PeriodAggregate> when(PeriodCommand command) {
        return when(PeriodAggregate.class, Streams.period(command.period()), command);
    }

    private Stamp stamp(int index) {
        return new Stamp(NEXT + index, Story.START, caller.actor());
    }

    private Recorded onList(int index, String list, int version, Event event) {
        return new Recorded(stamp(index), new Subject(PERIOD, list, version), event);
    }

    private Recorded onIncident(Event event) {
        return new Recorded(stamp(0), Subject.INCIDENT, event);
    }

    @Test
    void opening_an_incident_creates_its_aggregate() {
        story = new Story();
        caller = Story.ADMIN;

        when(IncidentAggregate.class, Streams.INCIDENT, new OpenIncident("Cedar", "UTC", Form.FEMA, null))
                .expectEvents(onIncident(new IncidentOpened("Cedar", "", "UTC", Form.FEMA)));
    }

    @Test
    void a_role_is_recorded_with_the_name_that_its_holder_has_then() {
        when(IncidentAggregate.class, Streams.INCIDENT, new AssignRole("kim", Role.OSC))
                .expectEvents(onIncident(new RoleAssigned(new Person("id-kim", "kim", "The kim"), Role.OSC)))
                .expectState(aggregate ->
                        assertThat(aggregate.state().rolesOf("id-kim")).containsExactly(Role.OSC));
    }

    @Test
    void the_first_check_in_creates_the_roster_and_later_commands_build_on_it() {
        CheckInResource checkIn = new CheckInResource("e12", Map.of(Column.IDENTIFIER, "Engine 12"));
        when(RosterAggregate.class, Streams.ROSTER, checkIn)
                .expectEvents(onIncident(new ResourceCheckedIn(new Row("e12", checkIn.cells()))));
        story.plan(checkIn);

        when(RosterAggregate.class, Streams.ROSTER, new ChangeRosterEntry("e12", Column.PERSONS, "", "4"))
                .expectEvents(onIncident(new RosterEntryChanged("e12", Column.PERSONS, "", "4")));
    }

    @Test
    void carrying_forward_opens_the_period_and_creates_its_lists_in_one_command() {
        story.draft("a", "engine");
        Instant end = Story.START.plusSeconds(60);

        when(new OpenOperationalPeriod("day2", Story.START, end, null, null, PERIOD))
                .expectEvents(
                        new Recorded(
                                stamp(0),
                                Subject.ofPeriod("day2"),
                                new OperationalPeriodOpened(new Schedule("", Story.START, end, null), PERIOD)),
                        new Recorded(
                                stamp(1),
                                new Subject("day2", "a", 1),
                                new AssignmentListCreated(story.list("a").content(), PERIOD)));
    }

    @Test
    void a_late_text_change_is_recorded_as_merged() {
        story.draft("a");
        story.plan(new ChangeWorkAssignment(PERIOD, "a", 2, List.of(new Edit(0, 0, "1. "))));

        when(new ChangeWorkAssignment(PERIOD, "a", 2, List.of(new Edit(13, 14, "!"))))
                .expectEvents(onList(
                        0,
                        "a",
                        4,
                        new TextChanged(
                                LongText.WORK_ASSIGNMENT,
                                null,
                                List.of(new Edit(16, 17, "!")),
                                Checksum.of("1. Hold the line!"))));
    }

    @Test
    void a_move_gives_each_list_its_own_next_version() {
        story.draft("a", "engine");
        story.draft("b");

        when(new MoveResource(PERIOD, "a", "engine", "b", null))
                .expectEvents(
                        onList(
                                0,
                                "b",
                                3,
                                new RowAdded(
                                        Table.RESOURCES, "engine", Map.of(Column.IDENTIFIER, "engine"), null, "a")),
                        onList(1, "a", 4, new RowRemoved(Table.RESOURCES, "engine", "b")));
    }

    @Test
    void the_commanders_approval_issues_revision_1() {
        story.draft("a");
        story.submit("a");

        when(story.approval("a"))
                .expectEvents(
                        onList(0, "a", 4, new AssignmentListApproved(Role.IC, 3, false, story.checks("a"))),
                        onList(1, "a", 5, new RevisionIssued(1)));
    }

    @Test
    void a_refused_command_records_nothing() {
        story.draft("a");

        when(new SubmitAssignmentList(PERIOD, "a", 1, null))
                .expectException(
                        Matchers.<Refused>matches(refused -> refused.refusal().cause() == Reason.STALE_VERSION))
                .expectNoEvents();
        when(new CreateAssignmentList("day9", "a", null, null, null, null))
                .expectException(
                        Matchers.<Refused>matches(refused -> refused.refusal().cause() == Reason.NO_SUCH_PERIOD))
                .expectNoEvents();
    }
}
