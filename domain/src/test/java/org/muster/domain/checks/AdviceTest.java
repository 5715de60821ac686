package org.muster.domain.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;
import static org.muster.domain.Story.START;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.domain.Story;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.list.Check;
import org.muster.domain.list.StandingEvent.AssignmentListSubmitted;
import org.muster.domain.list.approval.SubmitAssignmentList;
import org.muster.domain.list.approval.WithdrawAssignmentList;
import org.muster.domain.list.editing.AddRow;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.list.editing.ChangeField;
import org.muster.domain.list.editing.ChangeWorkAssignment;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.log.Event;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.roster.checkin.ChangeRosterEntry;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import org.muster.domain.text.Edit;

/** Each test spoils one thing on a list that draws no advice. */
class AdviceTest {
    private final Story story = Story.of(Form.FEMA);

    @BeforeEach
    void aSoundList() {
        story.draft("a", "dozer", "crew");
        story.plan(
                new CheckInResource("e12", Map.of(Column.IDENTIFIER, "Engine 12", Column.LAST_WORK_DAY, "2026-07-14")));
        story.plan(new AssignResource(PERIOD, "a", "engine", "e12", null, null, null, null, null, null, null));
        set(Table.PERSONNEL, "supervisor", Column.NAME, "Kim Tanaka");
        set(Table.PERSONNEL, "supervisor", Column.CONTACT, "(970) 555-0103");
        story.plan(new AddRow(
                PERIOD,
                "a",
                Table.COMMUNICATIONS,
                "cmd",
                Map.of(Column.FUNCTION, "Command", Column.PRIMARY, "170.9750"),
                null));
        story.plan(new AddRow(
                PERIOD,
                "a",
                Table.COMMUNICATIONS,
                "med",
                Map.of(Column.PRIMARY, "911", Column.EMERGENCY, "true"),
                null));
        assertThat(advice()).isEmpty();
    }

    private void set(Table table, String row, Column column, String value) {
        story.plan(new ChangeCell(
                PERIOD,
                "a",
                table,
                row,
                column,
                story.list("a").content().row(table, row).get(column),
                value));
    }

    private void write(String text) {
        int length = story.list("a").content().get(LongText.WORK_ASSIGNMENT).length();
        story.plan(new ChangeWorkAssignment(PERIOD, "a", story.version("a"), List.of(new Edit(0, length, text))));
    }

    private void open(String period, int startHour, int endHour) {
        story.plan(new OpenOperationalPeriod(
                period,
                START.plus(Duration.ofHours(startHour)),
                START.plus(Duration.ofHours(endHour)),
                period,
                null,
                PERIOD));
    }

    private List<String> advice() {
        return story.checks("a").stream()
                .map(check -> check.code() + " " + check.field())
                .toList();
    }

    @Test
    void advice_stops_no_signature_and_is_logged_with_it() {
        set(Table.PERSONNEL, "supervisor", Column.NAME, " ");
        List<Event> events = story.plan(new SubmitAssignmentList(PERIOD, "a", story.version("a"), null));

        assertThat(((AssignmentListSubmitted) events.get(0)).advice())
                .containsExactly(new Check("no-supervisor", false, "personnel/supervisor/name", Map.of()));
    }

    @Test
    void a_list_for_a_whole_branch_is_led_by_its_director() {
        set(Table.PERSONNEL, "supervisor", Column.POST, "director");
        assertThat(advice()).containsExactly("no-supervisor personnel");

        story.plan(new ChangeField(PERIOD, "a", Field.BRANCH, "", "Air"));
        story.plan(new ChangeField(PERIOD, "a", Field.DIVISION, "A", ""));
        assertThat(advice()).isEmpty();
    }

    @Test
    void a_line_with_nothing_to_call_counts_for_nothing() {
        set(Table.COMMUNICATIONS, "cmd", Column.PRIMARY, "");
        set(Table.COMMUNICATIONS, "med", Column.PRIMARY, "");

        assertThat(advice())
                .containsExactly("no-command-channel communications", "no-emergency-contact communications");
    }

    @ParameterizedTest
    @CsvSource({"CMD 1,0", "cmd2,0", "Rede de Comando,0", "Mando,0", "Tactical,1", "Commander Lake,1"})
    void the_command_channel_is_known_by_its_name_in_any_language(String function, int checks) {
        set(Table.COMMUNICATIONS, "cmd", Column.FUNCTION, function);

        assertThat(advice()).hasSize(checks);
    }

    @Test
    void whoever_leads_needs_a_contact() {
        set(Table.RESOURCES, "crew", Column.LEADER, "Marta Okafor");
        set(Table.PERSONNEL, "chief", Column.NAME, "Dana Whitfield");

        assertThat(advice()).containsExactly("no-contact personnel/chief/contact", "no-contact resources/crew/contact");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "555-0142|555-0142",
                "970-555-0101 or 224-8817|224-8817",
                "cel 98765-4321|98765-4321",
                "Tel. 5658 1111|5658 1111",
                "970 555 0142|",
                "+55 11 98765-4321|",
                "(61) 3321-4455|",
                "168.2000 Tac 2|",
                "462.5625|",
                "911|",
                "0600-1800|"
            })
    void a_number_needs_its_area_code(String contact, String lacking) {
        set(Table.RESOURCES, "crew", Column.CONTACT, contact);

        assertThat(story.checks("a"))
                .map(check -> check.code() + " " + check.args().get("number"))
                .isEqualTo(lacking == null ? List.of() : List.of("no-area-code " + lacking));
    }

    @Test
    void a_number_in_a_long_text_needs_one_too() {
        write("Hold the line. For the gate, call 224-8817.");

        assertThat(advice()).containsExactly("no-area-code workAssignment");
    }

    @Test
    void a_supervisor_leads_three_to_seven_resources_not_counting_supplies() {
        IntStream.rangeClosed(4, 7).forEach(n -> story.assign("a", "r" + n, "Tender " + n));
        story.plan(new CheckInResource("s1", Map.of(Column.IDENTIFIER, "Hose", Column.KIND, "supply")));
        story.plan(new AssignResource(PERIOD, "a", "hose", "s1", null, null, null, null, null, null, null));
        assertThat(advice()).isEmpty();

        story.assign("a", "r8", "Tender 8");
        assertThat(story.checks("a"))
                .containsExactly(new Check("span-of-control", false, "resources", Map.of("count", "8")));

        IntStream.rangeClosed(4, 8).forEach(n -> story.plan(new ReleaseResource(PERIOD, "a", "r" + n)));
        story.plan(new ReleaseResource(PERIOD, "a", "crew"));
        assertThat(advice()).containsExactly("span-of-control resources");
    }

    @ParameterizedTest
    @CsvSource({"released,resource-released", "outOfService,resource-out-of-service"})
    void the_rosters_status_counts_at_once(String status, String code) {
        story.plan(new ChangeRosterEntry("e12", Column.STATUS, "", status));

        assertThat(advice()).containsExactly(code + " resources/engine/identifier");
    }

    @Test
    void the_last_work_day_is_a_day_of_the_incidents_calendar() {
        open("night", 14, 17);
        open("next", 24, 36);

        assertThat(story.checks("night", "a"))
                .as("2000 on the 14th in Denver, though the 15th in UTC")
                .isEmpty();
        assertThat(story.checks("next", "a"))
                .containsExactly(new Check(
                        "past-last-work-day",
                        false,
                        "resources/engine/identifier",
                        Map.of("identifier", "Engine 12", "day", "2026-07-14")));
    }

    @Test
    void a_resource_on_an_overlapping_period_is_named_unless_it_is_shared() {
        open("night", 12, 17);
        assertThat(advice()).as("it starts as this one ends").isEmpty();

        open("swing", 6, 12);
        set(Table.RESOURCES, "crew", Column.SHARED, "true");
        assertThat(advice())
                .containsExactly(
                        "resource-overlaps resources/dozer/identifier",
                        "resource-overlaps resources/engine/identifier");
        assertThat(story.checks("a").get(0).args())
                .containsEntry("period", "swing")
                .containsEntry("list", "a");

        story.plan(new WithdrawAssignmentList("swing", "a", null));
        assertThat(advice()).isEmpty();
    }

    @Test
    void a_placeholder_is_still_to_be_filled() {
        set(Table.RESOURCES, "crew", Column.IDENTIFIER, "tbd");

        assertThat(advice()).containsExactly("placeholder-left resources/crew/identifier");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "As assigned at the 0600 briefing.",
                "See briefing",
                "TBD",
                "Assignments will be given at Division breakout.",
                "Per Ops briefing",
                "Se asignará en la reunión informativa.",
                "Conforme briefing.",
                "A ser definido na reunião operacional"
            })
    void a_work_assignment_may_not_only_defer(String text) {
        write(text);

        assertThat(advice()).containsExactly("defers-to-briefing workAssignment");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mop up. Details at the briefing.",
                "Patrol as directed.",
                "Brief the evacuees.",
                "Vigilar el cauce; detalles en la reunión."
            })
    void one_word_about_the_work_is_no_deferral(String text) {
        write(text);

        assertThat(advice()).isEmpty();
    }

    @Test
    void a_ticked_204a_needs_something_on_it() {
        set(Table.RESOURCES, "crew", Column.ATTACHMENT, "true");
        set(Table.RESOURCES, "crew", Column.ATTACHMENT_PREPARER, "Rosa Vega");
        assertThat(advice()).containsExactly("empty-attachment resources/crew/identifier");

        story.plan(new AddRow(
                PERIOD, "a", Table.SUPPLIES, "s", Map.of(Column.OWNER, "crew", Column.DESCRIPTION, "Boom"), null));
        assertThat(advice()).isEmpty();
    }
}
