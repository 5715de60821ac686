package org.muster.domain.period.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.content.Location;
import org.muster.domain.form.Form;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Status;
import org.muster.domain.list.approval.WithdrawAssignmentList;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

class PeriodsTest {
    private final Story story = Story.of(Form.FEMA);

    private static OpenOperationalPeriod opening(String period, int hours, String carryForwardFrom) {
        return new OpenOperationalPeriod(
                period, Story.START, Story.START.plus(Duration.ofHours(hours)), null, null, carryForwardFrom);
    }

    @Test
    void a_period_has_a_valid_new_id_and_ends_after_it_starts() {
        assertThat(story.refusal(Role.RESL, opening("day2", 0, null)).code()).isEqualTo("invalid-period");
        assertThat(story.refusal(Role.RESL, opening("day 2", 12, null)).code()).isEqualTo("invalid-id");
        assertThat(story.refusal(Role.RESL, opening(PERIOD, 12, null)).code()).isEqualTo("id-taken");
        assertThat(story.refusal(Role.RESL, opening("day2", 12, "day0")).code()).isEqualTo("no-such-period");
    }

    @Test
    void carried_lists_are_unsigned_unbriefed_drafts_and_withdrawn_ones_stay_behind() {
        story.draft("a", "engine");
        story.plan(new ChangeCell(PERIOD, "a", Table.RESOURCES, "engine", Column.BRIEFED, "", "true"));
        story.approve("a");
        story.draft("b");
        story.plan(new WithdrawAssignmentList(PERIOD, "b", null));
        story.plan(new ChangeObjectives(PERIOD, "", "Hold the ridge."));
        story.plan(opening("day2", 12, PERIOD));

        assertThat(story.period("day2").objectives()).isEqualTo("Hold the ridge.");

        assertThat(story.period("day2").lists()).containsOnlyKeys("a");
        AssignmentList carried = story.period("day2").list("a");
        assertThat(carried).returns(Status.DRAFT, AssignmentList::status).returns(0, AssignmentList::revision);
        assertThat(carried.content().rows(Table.RESOURCES))
                .containsExactly(new Row("engine", Map.of(Column.IDENTIFIER, "engine")));
    }

    @Test
    void lists_sort_by_branch_in_roman_or_arabic_numerals_and_then_by_division() {
        List<Location> inOrder = List.of(
                new Location("I", "A", "", ""),
                new Location("I", "", "Water", ""),
                new Location("2", "b", "", ""),
                new Location("V", "C", "", ""),
                new Location("IX", "2", "", ""),
                new Location("IX", "10", "", ""),
                new Location("", "", "", "North"));
        List<Location> sorted = new ArrayList<>(inOrder);
        Collections.reverse(sorted);
        Collections.sort(sorted);

        assertThat(sorted).isEqualTo(inOrder);
    }
}
