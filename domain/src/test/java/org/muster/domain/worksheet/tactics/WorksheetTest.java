package org.muster.domain.worksheet.tactics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.content.LongText;
import org.muster.domain.decision.Command;
import org.muster.domain.form.Form;
import org.muster.domain.list.Status;
import org.muster.domain.list.approval.WithdrawAssignmentList;
import org.muster.domain.list.board.PlaceResources;
import org.muster.domain.list.board.PlaceResources.Card;
import org.muster.domain.list.editing.AddRow;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.refusal.Cause;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.ResourceKind;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.roster.checkin.SetResourceStatus;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.domain.worksheet.Category;
import org.muster.domain.worksheet.LineField;

class WorksheetTest {
    private static final ApplyWorksheet APPLY = new ApplyWorksheet(PERIOD, null, null);

    private final Story story = Story.of(Form.FEMA);

    @BeforeEach
    void aLineThatRequiresTwoEngines() {
        category("engines", new Category("Engines", ResourceKind.ENGINE, ""));
        category("crews", new Category("Crews", ResourceKind.CREW, ""));
        category("hotshots", new Category("Type 1 crews", ResourceKind.CREW, "CRW1, IHC"));
        checkIn("e1", "E-1", "ENG6");
        checkIn("c1", "C-1", "CRW1");
        checkIn("c2", "C-2", "CRW1");
        set("a", LineField.DIVISION, "A");
        require("a", "engines", "2");
    }

    @Test
    void one_step_makes_the_list_and_a_row_for_each_need_and_a_second_adds_nothing() {
        set("a", LineField.WORK_ASSIGNMENT, "Hold the road.");
        set("a", LineField.REPORTING_PLACE, "DP 4");
        set("a", LineField.OVERHEAD, "SOFR, tfld; TFLD");

        story.plan(APPLY);

        assertThat(story.list("a").where()).isEqualTo("Division A");
        assertThat(story.list("a").content().get(LongText.WORK_ASSIGNMENT)).isEqualTo("Hold the road.");
        assertThat(cells(Column.NOTES)).containsExactly("Engines", "Engines", "SOFR", "tfld", "tfld");
        assertThat(cells(Column.IDENTIFIER)).containsOnly("TBD");
        assertThat(cells(Column.REPORTING_PLACE)).containsOnly("DP 4");
        assertThat(refusal(APPLY)).isEqualTo(Reason.UNCHANGED);
    }

    @Test
    void a_renamed_category_keeps_its_rows() {
        story.plan(APPLY);
        category("engines", new Category("Wheels", ResourceKind.ENGINE, ""));

        assertThat(refusal(APPLY)).isEqualTo(Reason.UNCHANGED);
    }

    @Test
    void a_filled_row_counts_as_had_until_its_resource_is_out_of_service() {
        story.plan(APPLY);
        place("e1", rows().get(0).id());
        assertThat(counts("a")).startsWith("2 1 1");
        assertThat(cells(Column.NOTES)).containsExactly("", "Engines");
        assertThat(refusal(APPLY)).isEqualTo(Reason.UNCHANGED);

        story.plan(new SetResourceStatus(List.of("e1"), "outOfService"));

        assertThat(counts("a")).startsWith("2 0 2");
    }

    @Test
    void a_crew_in_an_engines_row_is_still_a_crew() {
        story.plan(APPLY);
        place("c1", rows().get(0).id());

        assertThat(counts("a")).containsExactly("2 0 2", "0 0 0", "0 1 0");
    }

    @Test
    void a_resource_counts_once_and_where_it_is_needed() {
        require("a", "crews", "1");
        require("a", "hotshots", "1");
        story.plan(APPLY);
        place("c1", null);
        assertThat(counts("a")).endsWith("1 0 1", "1 1 0");

        place("c2", null);

        assertThat(counts("a")).endsWith("1 1 0", "1 1 0");
    }

    @Test
    void a_need_that_has_gone_takes_its_row_along_but_never_one_that_was_typed() {
        story.plan(APPLY);
        story.plan(new AddRow(
                PERIOD,
                "a",
                Table.RESOURCES,
                "own",
                Map.of(Column.IDENTIFIER, "tbd", Column.NOTES, "Engine, 4x4"),
                null));
        require("a", "engines", "0");

        story.plan(APPLY);

        assertThat(cells(Column.NOTES)).containsExactly("Engine, 4x4");
        require("a", "engines", "1");
        assertThat(refusal(APPLY)).isEqualTo(Reason.UNCHANGED);
    }

    @Test
    void rows_that_already_say_where_to_report_keep_it() {
        story.draft("b", "Engine1", "Engine2");
        story.plan(new ChangeCell(PERIOD, "b", Table.RESOURCES, "Engine1", Column.REPORTING_PLACE, "", "Helibase"));
        set("b", LineField.REPORTING_PLACE, "DP 4");

        story.plan(new ApplyWorksheet(PERIOD, List.of("b"), null));

        assertThat(story.list("b").content().rows(Table.RESOURCES))
                .extracting(row -> row.get(Column.REPORTING_PLACE))
                .containsExactly("Helibase", "DP 4");
        assertThat(counts("b")).startsWith("0 2 0");
        assertThat(story.period().lists()).containsOnlyKeys("b");
    }

    @Test
    void no_list_is_made_of_a_line_with_no_name_or_with_anothers() {
        story.draft("b");
        set("again", LineField.DIVISION, " b");
        require("unnamed", "crews", "1");

        story.plan(APPLY);

        assertThat(story.period().lists()).containsOnlyKeys("a", "b");
        assertThat(LinePlan.of(story.period(), story.roster()))
                .extracting(LinePlan::fault)
                .containsExactly(null, null, LinePlan.Fault.NAMED_TWICE, LinePlan.Fault.UNNAMED);
    }

    @Test
    void the_work_assignment_of_a_list_is_changed_on_the_list_unless_it_is_signed() {
        story.draft("b");
        story.plan(new ChangeWorksheetCell(PERIOD, "b", LineField.WORK_ASSIGNMENT, null, "Hold the line.", "Mop up."));
        assertThat(story.list("b").content().get(LongText.WORK_ASSIGNMENT)).isEqualTo("Mop up.");
        story.approve("b");
        require("b", "crews", "1");

        assertThat(refusal(new ChangeWorksheetCell(PERIOD, "b", LineField.WORK_ASSIGNMENT, null, "Mop up.", "Rest.")))
                .isEqualTo(Reason.SIGNED_SINCE);
        assertThat(refusal(new ApplyWorksheet(PERIOD, null, List.of()))).isEqualTo(Reason.SIGNED_SINCE);
        assertThat(story.list("b").status()).isEqualTo(Status.APPROVED);
    }

    @Test
    void a_cell_that_cannot_be_taken_is_refused_by_its_cause() {
        assertThat(refusal(new ChangeWorksheetCell(PERIOD, "a", LineField.REQUIRED, "engines", "", "3")))
                .isEqualTo(Reason.CLASH);
        assertThat(refusal(new ChangeWorksheetCell(PERIOD, "a", LineField.REQUIRED, "engines", "2", "-1")))
                .isEqualTo(Reason.INVALID_COUNT);
        assertThat(refusal(new ChangeWorksheetCell(PERIOD, "a", LineField.REQUIRED, "boats", "", "1")))
                .isEqualTo(Reason.NO_SUCH_CATEGORY);
        assertThat(refusal(new ChangeWorksheetCell(PERIOD, "a", LineField.REQUIRED, null, "", "1")))
                .isEqualTo(Reason.MALFORMED);
        require("a", "engines", "999999");
        assertThat(refusal(APPLY)).isEqualTo(Reason.TOO_MANY_AT_ONCE);
    }

    @Test
    void it_carries_forward_without_the_lines_of_lists_that_stay_behind() {
        story.plan(APPLY);
        story.draft("b");
        require("b", "crews", "1");
        story.plan(new WithdrawAssignmentList(PERIOD, "b", null));
        set("planned", LineField.GROUP, "Night");
        Instant from = Story.START.plus(Duration.ofDays(1));

        story.plan(new OpenOperationalPeriod("day2", from, from.plusSeconds(3600), null, null, PERIOD));

        assertThat(story.period("day2").worksheet().lines()).containsOnlyKeys("a", "planned");
        assertThat(refusal(new ApplyWorksheet("day2", List.of("a"), null))).isEqualTo(Reason.UNCHANGED);
        assertThat(LinePlan.of(story.period("day2"), story.roster())
                        .get(0)
                        .counts()
                        .get(0)
                        .need())
                .isEqualTo(2);
    }

    private void category(String id, Category value) {
        story.plan(new ChangeWorksheetCategory(
                PERIOD, id, story.period().worksheet().categories().get(id), value));
    }

    private void checkIn(String id, String number, String type) {
        story.plan(new CheckInResource(
                id, Map.of(Column.IDENTIFIER, id, Column.REQUEST_NUMBER, number, Column.TYPE, type)));
    }

    private void set(String line, LineField field, String value) {
        story.plan(new ChangeWorksheetCell(PERIOD, line, field, null, "", value));
    }

    private void require(String line, String category, String count) {
        String previous = story.period().worksheet().line(line).get(LineField.REQUIRED, category);
        story.plan(new ChangeWorksheetCell(PERIOD, line, LineField.REQUIRED, category, previous, count));
    }

    private void place(String resource, String fill) {
        story.plan(new PlaceResources(PERIOD, List.of(new Card(null, null, resource)), "a", fill, null, null));
    }

    /** Required, Have and Need, by category. */
    private List<String> counts(String line) {
        return LinePlan.of(story.period(), story.roster()).stream()
                .filter(plan -> plan.id().equals(line))
                .flatMap(plan -> plan.counts().stream())
                .map(count -> count.required() + " " + count.have() + " " + count.need())
                .toList();
    }

    private List<Row> rows() {
        return story.list("a").content().rows(Table.RESOURCES);
    }

    private List<String> cells(Column column) {
        return rows().stream().map(row -> row.get(column)).toList();
    }

    private Cause refusal(Command command) {
        return story.refusal(Role.RESL, command).cause();
    }
}
