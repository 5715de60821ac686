package org.muster.domain.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.muster.domain.Story.PERIOD;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import org.muster.domain.list.Check;
import org.muster.domain.list.Status;
import org.muster.domain.list.approval.WithdrawAssignmentList;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.period.planning.CreateAssignmentList;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;

class ChecksTest {
    private final Story story = Story.of(Form.FEMA);

    @BeforeEach
    void twoLists() {
        story.draft("a");
        story.draft("b");
    }

    private void pick(String list, String resource) {
        story.plan(new AssignResource(PERIOD, list, resource, resource, null, null, null, null, null, null, null));
    }

    /** The checks on where a list's resources stand. These bare lists draw other advice too. */
    private List<Check> placing(String list) {
        return story.checks(list).stream()
                .filter(check -> check.args().containsKey("where"))
                .toList();
    }

    private void share(String list) {
        story.plan(new ChangeCell(PERIOD, list, Table.RESOURCES, "r", Column.SHARED, "", "true"));
    }

    @Test
    void a_list_with_no_location_or_work_assignment_cannot_be_submitted() {
        story.plan(new CreateAssignmentList(PERIOD, "c", " ", null, null, null));
        story.type("c", " \n" + Character.toString(0xa0));

        assertThat(Story.refusalOf(() -> story.submit("c")).args())
                .containsEntry("checks", "no-location, no-work-assignment")
                .containsKeys("branch", "division", "group", "stagingArea");
    }

    @Test
    void typed_identifiers_match_whatever_their_case_and_spacing() {
        story.assign("a", "r", "Engine 12");
        story.assign("b", "r", " ENGINE12");

        assertThat(placing("a"))
                .containsExactly(new Check(
                        "resource-twice",
                        true,
                        "resources/r/identifier",
                        Map.of(
                                "identifier",
                                "Engine 12",
                                "where",
                                "Division B",
                                "list",
                                "b",
                                "branch",
                                "",
                                "division",
                                "B",
                                "group",
                                "",
                                "stagingArea",
                                "")));
    }

    @Test
    void a_resource_twice_on_one_list_blocks_it() {
        story.assign("a", "r", "Engine 12");
        story.assign("a", "s", "Engine 12");

        assertThat(placing("a")).map(Check::code).containsExactly("resource-twice", "resource-twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TBD", "asd", " Pd "})
    void a_placeholder_may_repeat(String placeholder) {
        story.assign("a", "r", placeholder);
        story.assign("b", "r", placeholder);

        assertThat(placing("a")).isEmpty();
    }

    @Test
    void each_sheet_must_say_that_a_resource_is_shared() {
        story.assign("a", "r", "Medic 1");
        story.assign("b", "r", "Medic 1");
        share("a");
        assertThat(placing("a")).isEmpty();
        assertThat(placing("b")).hasSize(1);
        share("b");

        assertThat(placing("b")).isEmpty();
    }

    @Test
    void roster_entries_are_told_apart_by_entry_and_not_by_name() {
        story.plan(new CheckInResource("e1", Map.of(Column.IDENTIFIER, "Tender")));
        story.plan(new CheckInResource("e2", Map.of(Column.IDENTIFIER, "Tender")));
        pick("a", "e1");
        pick("b", "e2");
        assertThat(placing("a")).isEmpty();
        pick("b", "e1");
        story.plan(new ChangeCell(PERIOD, "b", Table.RESOURCES, "e1", Column.IDENTIFIER, "Tender", "Big tender"));

        assertThat(placing("a")).map(Check::code).containsExactly("resource-twice");
    }

    @Test
    void a_typed_row_matches_a_roster_row_of_the_same_name() {
        story.plan(new CheckInResource("e1", Map.of(Column.IDENTIFIER, "Tender")));
        pick("a", "e1");
        story.assign("b", "r", "tender");

        assertThat(placing("a")).hasSize(1);
        assertThat(placing("b")).hasSize(1);
    }

    @Test
    void approval_is_judged_on_the_period_as_it_is_then() {
        story.assign("a", "r", "Engine 12");
        story.submit("a");
        story.assign("b", "r", "Engine 12");
        assertThat(story.refusal(Role.IC, story.approval("a")).code()).isEqualTo("blocked");
        story.plan(new WithdrawAssignmentList(PERIOD, "b", null));
        story.send(Role.IC, story.approval("a"));

        assertThat(story.list("a").status()).isEqualTo(Status.APPROVED);
    }

    @Test
    void a_resource_released_only_in_an_unapproved_correction_is_advice_on_its_new_list() {
        story.assign("a", "r", "Engine 12");
        story.approve("a");
        story.plan(new ReleaseResource(PERIOD, "a", "r"));
        story.assign("b", "r", "Engine 12");

        assertThat(placing("b"))
                .extracting(Check::code, Check::blocking)
                .containsExactly(tuple("resource-in-force-elsewhere", false));
        story.submit("b");
        assertThat(story.refusal(Role.IC, story.approval("b")).code()).isEqualTo("in-force-elsewhere");
        story.approve("a");
        story.send(Role.IC, story.approval("b"));
        assertThat(story.list("b").status()).isEqualTo(Status.APPROVED);
    }

    @Test
    void sharing_a_resource_that_a_sheet_in_force_has_to_itself_is_advice() {
        story.assign("a", "r", "Medic 1");
        story.approve("a");
        story.assign("b", "r", "Medic 1");
        share("b");

        assertThat(placing("b"))
                .extracting(Check::code, Check::blocking)
                .containsExactly(tuple("shared-only-here", false));
    }
}
