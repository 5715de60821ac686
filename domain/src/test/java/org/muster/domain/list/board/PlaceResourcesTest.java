package org.muster.domain.list.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Seen;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;
import org.muster.domain.list.Check;
import org.muster.domain.list.Status;
import org.muster.domain.list.approval.DiscardCorrection;
import org.muster.domain.list.board.PlaceResources.Card;
import org.muster.domain.list.board.PlaceResources.IfTaken;
import org.muster.domain.list.editing.AddRow;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.refusal.Cause;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refusal;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;

class PlaceResourcesTest {
    private final Story story = Story.of(Form.FEMA);

    @BeforeEach
    void threeListsAndAnEngine() {
        story.draft("a", "dozer", "tender");
        story.draft("b", "crew");
        story.draft("c");
        story.plan(new CheckInResource("e12", Map.of(Column.IDENTIFIER, "Engine 12", Column.PERSONS, "4")));
    }

    @Test
    void cards_from_two_lists_and_the_roster_land_in_one_step() {
        story.plan(place("c", null, row("a", "dozer"), row("b", "crew"), entry("e12"), row("a", "dozer")));

        assertThat(names("a")).containsExactly("tender");
        assertThat(names("b")).isEmpty();
        assertThat(names("c")).containsExactly("dozer", "crew", "Engine 12");
    }

    @Test
    void one_missing_card_refuses_them_all() {
        assertThat(refusal(place("c", null, row("a", "dozer"), row("b", "gone"))))
                .isEqualTo(Reason.NO_SUCH_ROW);
        assertThat(names("c")).isEmpty();
    }

    @Test
    void moving_off_sheets_in_force_ties_each_to_the_destination() {
        List.of("a", "b", "c").forEach(story::approve);
        story.plan(place("c", null, row("a", "dozer"), row("b", "crew")));

        assertThat(story.list("c").standing().tiedTo()).containsExactly("a", "b");
    }

    @Test
    void with_no_destination_the_rows_are_released() {
        story.plan(place(null, null, row("a", "dozer"), row("b", "crew")));

        assertThat(names("a")).containsExactly("tender");
        assertThat(names("b")).isEmpty();
    }

    @Test
    void a_taken_resource_is_refused_until_the_sender_says_move_or_share() {
        story.plan(place("a", null, entry("e12")));

        Refusal refusal = story.refusal(Role.RESL, place("b", null, entry("e12")));
        assertThat(refusal.detail()).startsWith("Engine 12 is already on Division A.");

        story.plan(place("b", IfTaken.MOVE, entry("e12")));
        assertThat(names("a")).doesNotContain("Engine 12");
        assertThat(names("b")).contains("Engine 12");
    }

    @Test
    void a_typed_row_of_the_same_name_takes_the_roster_entry() {
        story.assign("a", "typed", "engine12");

        assertThat(refusal(place("b", null, entry("e12")))).isEqualTo(Reason.RESOURCE_TAKEN);
    }

    @Test
    void sharing_marks_every_row_and_leaves_each_its_own_job() {
        story.plan(place("a", null, entry("e12")));
        story.plan(new ChangeCell(PERIOD, "a", Table.RESOURCES, "e12", Column.REPORTING_PLACE, "", "DP 4"));
        story.plan(place("b", IfTaken.SHARE, row("a", "e12")));
        story.plan(place("c", IfTaken.SHARE, entry("e12")));

        for (String list : List.of("a", "b", "c")) {
            assertThat(cells(list, "e12")).containsEntry(Column.SHARED, "true").containsEntry(Column.RESOURCE, "e12");
            assertThat(story.checks(list)).noneMatch(Check::blocking);
        }
        assertThat(cells("b", "e12")).doesNotContainKey(Column.REPORTING_PLACE);
    }

    @Test
    void a_shared_resource_never_gets_two_rows_on_one_list() {
        story.plan(place("b", IfTaken.SHARE, row("a", "dozer")));
        assertThat(refusal(place("b", IfTaken.SHARE, row("a", "dozer")))).isEqualTo(Reason.UNCHANGED);

        story.plan(place("c", null, row("a", "dozer"), row("b", "dozer")));
        assertThat(names("a")).containsExactly("tender");
        assertThat(names("b")).containsExactly("crew");
        assertThat(names("c")).containsExactly("dozer");
    }

    @Test
    void a_signature_given_since_on_either_list_stops_the_move() {
        List<Seen> seen = List.of(new Seen("a", story.version("a")), new Seen("b", story.version("b")));
        story.submit("b");

        for (PlaceResources move : List.of(
                new PlaceResources(PERIOD, List.of(row("a", "dozer")), "b", null, null, seen),
                new PlaceResources(PERIOD, List.of(row("b", "crew")), "a", null, null, seen))) {
            assertThat(story.refusal(Role.RESL, move).args()).containsEntry("list", "b");
        }
        story.plan(new PlaceResources(PERIOD, List.of(row("a", "dozer")), "c", null, null, seen));
        assertThat(story.list("b").status()).isEqualTo(Status.SUBMITTED);
    }

    @Test
    void a_placeholder_filled_from_the_roster_keeps_its_reporting_details() {
        placeholderOnC();
        story.plan(fill(entry("e12")));

        assertThat(cells("c", "tbd"))
                .containsEntry(Column.IDENTIFIER, "Engine 12")
                .containsEntry(Column.PERSONS, "4")
                .containsEntry(Column.REPORTING_PLACE, "DP 9");
        assertThat(refusal(fill(row("a", "dozer")))).isEqualTo(Reason.ALREADY_FILLED);
    }

    @Test
    void a_placeholder_filled_from_a_sheet_in_force_comes_into_force_with_it() {
        placeholderOnC();
        story.approve("a");
        story.plan(fill(row("a", "dozer")));

        assertThat(names("a")).containsExactly("tender");
        assertThat(cells("c", "tbd"))
                .containsEntry(Column.IDENTIFIER, "dozer")
                .containsEntry(Column.REPORTING_PLACE, "DP 9");
        story.approve("c");
        assertThat(story.list("c").revision()).isZero();
        story.approve("a");
        assertThat(story.list("c").revision()).isOne();
    }

    @Test
    void discarding_the_move_that_filled_a_placeholder_gives_the_placeholder_back() {
        placeholderOnC();
        story.plan(new ChangeCell(PERIOD, "c", Table.RESOURCES, "tbd", Column.PERSONS, "", "2"));
        story.plan(new ChangeCell(PERIOD, "a", Table.RESOURCES, "dozer", Column.PERSONS, "", "3"));
        story.plan(new ChangeCell(PERIOD, "a", Table.RESOURCES, "dozer", Column.REQUEST_NUMBER, "", "E-7"));
        List.of("a", "c").forEach(story::approve);
        Map<Column, String> waiting = cells("c", "tbd");
        story.plan(fill(row("a", "dozer")));

        story.plan(new DiscardCorrection(PERIOD, "a", story.version("a")));

        assertThat(names("a")).containsExactly("dozer", "tender");
        assertThat(cells("c", "tbd")).isEqualTo(waiting);
        assertThat(story.list("c").status()).isEqualTo(Status.APPROVED);
    }

    @Test
    void a_placeholder_that_is_given_back_keeps_what_was_written_of_the_job_meanwhile() {
        placeholderOnC();
        story.approve("a");
        story.plan(fill(row("a", "dozer")));
        story.plan(new ChangeCell(PERIOD, "c", Table.RESOURCES, "tbd", Column.REPORTING_TIME, "", "0700"));
        story.plan(new ChangeCell(PERIOD, "c", Table.RESOURCES, "tbd", Column.LEADER, "", "Vega"));

        story.plan(new DiscardCorrection(PERIOD, "a", story.version("a")));

        assertThat(cells("c", "tbd"))
                .isEqualTo(Map.of(
                        Column.IDENTIFIER, "tbd", Column.REPORTING_PLACE, "DP 9", Column.REPORTING_TIME, "0700"));
    }

    @Test
    void a_placeholder_can_be_filled_from_its_own_list() {
        placeholderOnC();
        story.assign("c", "grader", "grader");
        story.plan(fill(row("c", "grader")));

        assertThat(names("c")).containsExactly("grader");
        assertThat(cells("c", "tbd")).containsEntry(Column.REPORTING_PLACE, "DP 9");
    }

    @Test
    void a_card_is_a_row_or_an_entry_and_there_are_only_so_many() {
        assertThat(refusal(place("c", null, new Card("a", "dozer", "e12")))).isEqualTo(Reason.MALFORMED);
        assertThat(refusal(place("c", null, new Card("a", null, null)))).isEqualTo(Reason.MALFORMED);
        assertThat(refusal(place(null, null, entry("e12")))).isEqualTo(Reason.EMPTY_FIELD);
        story.limitedTo(new Limits(1, 100, 100));
        assertThat(refusal(place(null, null, row("a", "dozer"), row("b", "crew"))))
                .isEqualTo(Reason.TOO_MANY_AT_ONCE);
    }

    private void placeholderOnC() {
        story.plan(new AddRow(
                PERIOD,
                "c",
                Table.RESOURCES,
                "tbd",
                Map.of(Column.IDENTIFIER, "tbd", Column.REPORTING_PLACE, "DP 9"),
                null));
    }

    private static PlaceResources fill(Card card) {
        return new PlaceResources(PERIOD, List.of(card), "c", "tbd", null, null);
    }

    private static PlaceResources place(String toList, IfTaken ifTaken, Card... cards) {
        return new PlaceResources(PERIOD, List.of(cards), toList, null, ifTaken, null);
    }

    private static Card row(String list, String row) {
        return new Card(list, row, null);
    }

    private static Card entry(String resource) {
        return new Card(null, null, resource);
    }

    private Cause refusal(PlaceResources command) {
        return story.refusal(Role.RESL, command).cause();
    }

    private Map<Column, String> cells(String list, String row) {
        return story.list(list).content().row(Table.RESOURCES, row).cells();
    }

    private List<String> names(String list) {
        return story.list(list).content().rows(Table.RESOURCES).stream()
                .map(row -> row.get(Column.IDENTIFIER))
                .toList();
    }
}
