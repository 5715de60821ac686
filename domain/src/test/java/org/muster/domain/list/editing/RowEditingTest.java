package org.muster.domain.list.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;
import static org.muster.domain.table.Table.RESOURCES;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Command;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;
import org.muster.domain.roster.checkin.ChangeRosterEntry;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

class RowEditingTest {
    private final Story story = Story.of(Form.FEMA);

    @BeforeEach
    void draft() {
        story.draft("a", "one", "two", "three");
    }

    private static ChangeCell change(Column column, String previous, String value) {
        return new ChangeCell(PERIOD, "a", RESOURCES, "one", column, previous, value);
    }

    private List<String> order(String list) {
        return story.list(list).content().rows(RESOURCES).stream().map(Row::id).toList();
    }

    private Row first() {
        return story.list("a").content().row(RESOURCES, "one");
    }

    @Test
    void two_people_in_different_cells_never_clash() {
        story.plan(change(Column.LEADER, "", "Ríos"));
        story.send(Role.PLANNER, change(Column.PERSONS, "", "04"));

        assertThat(first().cells()).containsEntry(Column.LEADER, "Ríos").containsEntry(Column.PERSONS, "4");
    }

    @Test
    void a_clash_in_one_cell_is_refused_with_both_values() {
        story.plan(change(Column.LEADER, "", "Ríos"));

        assertThat(story.refusal(Role.PLANNER, change(Column.LEADER, "", "Chen $1 {yours}"))
                        .detail())
                .isEqualTo("Someone changed this to \"Ríos\" while you were writing \"Chen $1 {yours}\". Pick one.");
        assertThat(story.refusal(Role.PLANNER, change(Column.LEADER, "", "Ríos"))
                        .code())
                .isEqualTo("unchanged");
    }

    @ParameterizedTest
    @CsvSource({
        "PERSONS, -1, invalid-count",
        "PERSONS, 2.5, invalid-count",
        "LAST_WORK_DAY, 2026-02-30, invalid-day",
        "LAST_WORK_DAY, 7/14/26, invalid-day",
        "SHARED, maybe, invalid-choice",
        "PRIMARY, 168.05, invalid-choice",
        "RESOURCE, e1, malformed"
    })
    void a_value_that_does_not_fit_its_column_is_refused(Column column, String value, String code) {
        assertThat(story.refusal(Role.RESL, change(column, "", value)).code()).isEqualTo(code);
    }

    @Test
    void a_cell_keeps_line_ends_as_lf_and_refuses_what_is_not_text() {
        story.plan(change(Column.NOTES, "", "DP-4\r\n0700"));

        assertThat(first().get(Column.NOTES)).isEqualTo("DP-4\n0700");
        assertThat(story.refusal(Role.RESL, change(Column.LEADER, "", "a\0b")).detail())
                .contains("U+0000");
    }

    @Test
    void a_released_resource_comes_back_in_its_place() {
        story.plan(new ReleaseResource(PERIOD, "a", "two"));
        assertThat(order("a")).containsExactly("one", "three");
        assertThat(Story.refusalOf(() -> story.assign("a", "two", "Another")).code())
                .isEqualTo("id-taken");
        story.plan(new RestoreRow(PERIOD, "a", RESOURCES, "two"));

        assertThat(order("a")).containsExactly("one", "two", "three");
    }

    @Test
    void an_edit_to_a_row_that_has_just_gone_is_refused_but_a_row_added_beside_it_is_kept() {
        story.plan(new ReleaseResource(PERIOD, "a", "one"));
        story.plan(new AddRow(PERIOD, "a", RESOURCES, "new", null, "one"));

        assertThat(story.refusal(Role.RESL, change(Column.LEADER, "", "Ríos")).code())
                .isEqualTo("no-such-row");
        assertThat(order("a")).containsExactly("two", "three", "new");
    }

    @Test
    void a_row_goes_before_another_or_last() {
        story.plan(new ReorderRow(PERIOD, "a", RESOURCES, "three", "one"));
        story.plan(new ReorderRow(PERIOD, "a", RESOURCES, "one", null));

        assertThat(order("a")).containsExactly("three", "two", "one");
    }

    @Test
    void a_moved_resource_keeps_its_cells_but_has_yet_to_be_briefed() {
        story.draft("b", "one");
        story.plan(change(Column.LEADER, "", "Ríos"));
        story.plan(change(Column.BRIEFED, "", "true"));
        story.plan(new MoveResource(PERIOD, "a", "one", "b", null));

        assertThat(order("a")).containsExactly("two", "three");
        assertThat(story.list("b").content().row(RESOURCES, "one-2").cells())
                .isEqualTo(Map.of(Column.IDENTIFIER, "one", Column.LEADER, "Ríos"));
    }

    @Test
    void a_row_takes_a_copy_of_its_roster_entry() {
        story.plan(new CheckInResource(
                "e12", Map.of(Column.IDENTIFIER, "Engine 12", Column.PERSONS, "4", Column.REQUEST_NUMBER, "E-12")));
        story.plan(change(Column.CONTACT, "", "TAC 2"));
        story.plan(new PickResource(PERIOD, "a", "one", "e12", "one"));
        story.plan(new ChangeRosterEntry("e12", Column.PERSONS, "4", "5"));

        assertThat(first().cells())
                .isEqualTo(Map.of(
                        Column.RESOURCE,
                        "e12",
                        Column.REQUEST_NUMBER,
                        "E-12",
                        Column.IDENTIFIER,
                        "Engine 12",
                        Column.PERSONS,
                        "4",
                        Column.CONTACT,
                        "TAC 2"));
    }

    @Test
    void picking_another_resource_leaves_nothing_of_the_first() {
        story.plan(new CheckInResource("e1", Map.of(Column.IDENTIFIER, "Engine 1", Column.LEADER, "Ríos")));
        story.plan(new CheckInResource("e2", Map.of(Column.IDENTIFIER, "Engine 2")));
        story.plan(new PickResource(PERIOD, "a", "one", "e1", "one"));
        assertThat(story.refusal(Role.RESL, new PickResource(PERIOD, "a", "one", "e2", "one"))
                        .code())
                .isEqualTo("clash");
        story.plan(new PickResource(PERIOD, "a", "one", "e2", "Engine 1"));

        assertThat(first().cells()).isEqualTo(Map.of(Column.RESOURCE, "e2", Column.IDENTIFIER, "Engine 2"));
    }

    @Test
    void a_link_can_be_put_back_only_on_the_row_that_had_it() {
        story.plan(new CheckInResource("e1", Map.of(Column.IDENTIFIER, "Engine 1")));
        story.plan(new PickResource(PERIOD, "a", "one", "e1", "one"));
        story.plan(change(Column.RESOURCE, "e1", ""));
        story.plan(change(Column.RESOURCE, "", "e1"));

        assertThat(first().get(Column.RESOURCE)).isEqualTo("e1");
        assertThat(story.refusal(Role.RESL, new ChangeCell(PERIOD, "a", RESOURCES, "two", Column.RESOURCE, "", "e1"))
                        .code())
                .isEqualTo("malformed");
    }

    @Test
    void a_removal_that_names_its_cells_spares_a_row_that_has_since_been_written_in() {
        Map<Column, String> seen = first().cells();
        story.plan(change(Column.LEADER, "", "Ríos"));
        assertThat(story.refusal(Role.RESL, new RemoveRow(PERIOD, "a", RESOURCES, "one", seen))
                        .code())
                .isEqualTo("row-changed");
        story.plan(new RemoveRow(PERIOD, "a", RESOURCES, "one", first().cells()));

        assertThat(order("a")).containsExactly("two", "three");
    }

    @Test
    void a_move_voids_no_signature_that_its_destination_has_gained_since_the_mover_looked() {
        story.draft("b", "four");
        int seen = story.version("b");
        story.submit("b");
        assertThat(story.refusal(Role.RESL, new MoveResource(PERIOD, "a", "one", "b", null, seen))
                        .code())
                .isEqualTo("destination-signed-since");
        story.plan(new MoveResource(PERIOD, "a", "one", "b", null, story.version("b")));

        assertThat(order("b")).containsExactly("four", "one");
    }

    @Test
    void limits_are_named_and_hold_for_every_way_of_adding_a_row() {
        story.draft("b", "four");
        story.plan(new ReleaseResource(PERIOD, "a", "three"));
        story.limitedTo(new Limits(2, 100, 5));

        assertThat(story.refusal(Role.RESL, change(Column.NOTES, "", "123456")).detail())
                .startsWith("\"notes\" holds at most 5 characters");
        for (Command adding : List.of(
                new AddRow(PERIOD, "a", RESOURCES, "x", null, null),
                new RestoreRow(PERIOD, "a", RESOURCES, "three"),
                new MoveResource(PERIOD, "b", "four", "a", null))) {
            assertThat(story.refusal(Role.RESL, adding).code()).isEqualTo("too-many-rows");
        }
    }
}
