package org.muster.domain.period.carrying;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.list.approval.WithdrawAssignmentList;
import org.muster.domain.list.editing.AddRow;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.list.editing.ChangeField;
import org.muster.domain.list.editing.ReorderRow;
import org.muster.domain.list.editing.RestoreRow;
import org.muster.domain.period.carrying.CarriedLists.LeftOut;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.roster.Departure;
import org.muster.domain.roster.checkin.ChangeRosterEntry;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

class CarryForwardTest {
    private static final LocalDate TOMORROW = LocalDate.parse("2026-07-15");

    private final Story story = Story.of(Form.FEMA);

    private static OpenOperationalPeriod carrying(List<String> lists, LeftOut... leftOut) {
        return new OpenOperationalPeriod(
                "day2",
                Story.START.plus(Duration.ofHours(24)),
                Story.START.plus(Duration.ofHours(36)),
                null,
                null,
                PERIOD,
                lists,
                List.of(leftOut));
    }

    private List<String> differences(String list) {
        return Differences.between(
                story.list(list).content(), story.period("day2").list(list).content());
    }

    private Optional<Departure> departureOf(String row) {
        return Departure.of(story.list("a").content().row(Table.RESOURCES, row), story.roster(), TOMORROW);
    }

    @Test
    void only_the_chosen_lists_are_carried_each_once_and_as_they_now_read() {
        story.draft("a");
        story.draft("b");
        story.approve("b");
        story.type("b", " Then mop up.");

        story.plan(carrying(List.of("b", "b")));

        assertThat(story.period("day2").lists()).containsOnlyKeys("b");
        assertThat(story.period("day2").list("b").content().get(LongText.WORK_ASSIGNMENT))
                .isEqualTo("Hold the line. Then mop up.");
    }

    @Test
    void a_resource_that_is_left_out_stays_on_the_earlier_list_and_can_be_brought_back() {
        story.draft("a", "engine", "dozer");

        story.plan(carrying(null, new LeftOut("a", "engine"), new LeftOut("a", "engine")));

        assertThat(story.period("day2").list("a").content().rows(Table.RESOURCES))
                .extracting(Row::id)
                .containsExactly("dozer");
        assertThat(differences("a")).containsExactly("resources/engine");
        story.plan(new RestoreRow("day2", "a", Table.RESOURCES, "engine"));
        assertThat(differences("a")).isEmpty();
    }

    @Test
    void a_choice_that_cannot_be_met_opens_nothing() {
        story.draft("a", "engine");
        story.draft("b");
        story.plan(new WithdrawAssignmentList(PERIOD, "b", null));

        assertThat(Stream.of(
                                carrying(List.of("a", "z")),
                                carrying(List.of("a", "b")),
                                carrying(List.of(), new LeftOut("a", "engine")),
                                carrying(null, new LeftOut("a", "dozer")),
                                new OpenOperationalPeriod(
                                        "day2",
                                        Story.START,
                                        Story.START.plusSeconds(60),
                                        null,
                                        null,
                                        null,
                                        List.of("a"),
                                        null))
                        .map(command -> story.refusal(Role.RESL, command).code()))
                .containsExactly("no-such-list", "withdrawn", "malformed", "no-such-row", "malformed");
        assertThat(story.period("day2")).isNull();
    }

    @Test
    void a_resource_may_work_on_its_last_day_and_the_roster_has_the_last_word() {
        story.draft("a", "typed");
        story.plan(new ChangeCell(PERIOD, "a", Table.RESOURCES, "typed", Column.LAST_WORK_DAY, "", "2026-07-14"));
        story.plan(
                new CheckInResource("e12", Map.of(Column.IDENTIFIER, "Engine 12", Column.LAST_WORK_DAY, "2026-07-14")));
        story.plan(new AssignResource(PERIOD, "a", "linked", "e12", null, null, null, null, null, null, null));
        assertThat(departureOf("typed")).contains(Departure.PAST_LAST_WORK_DAY);
        assertThat(departureOf("linked")).contains(Departure.PAST_LAST_WORK_DAY);

        story.plan(new ChangeRosterEntry("e12", Column.LAST_WORK_DAY, "2026-07-14", "2026-07-15"));
        assertThat(departureOf("linked")).isEmpty();

        story.plan(new ChangeRosterEntry(
                "e12", Column.STATUS, story.roster().entry("e12").get(Column.STATUS), "released"));
        assertThat(departureOf("linked")).contains(Departure.RELEASED);
    }

    @Test
    void edits_on_either_side_are_differences_but_a_briefing_and_a_preparer_are_not() {
        story.draft("a", "engine", "dozer");
        story.plan(new ChangeCell(PERIOD, "a", Table.RESOURCES, "engine", Column.BRIEFED, "", "true"));
        story.plan(carrying(null));
        story.plan(new ChangeField("day2", "a", Field.PREPARER_NAME, "", "Rosa Vega"));
        assertThat(differences("a")).isEmpty();

        story.type("a", " Then mop up.");
        story.plan(new ChangeField("day2", "a", Field.BRANCH, "", "II"));
        story.plan(new ChangeCell("day2", "a", Table.RESOURCES, "engine", Column.LEADER, "", "Ríos"));
        story.plan(new ReorderRow("day2", "a", Table.RESOURCES, "dozer", "engine"));
        story.plan(new AddRow("day2", "a", Table.COMMUNICATIONS, "tac", Map.of(Column.NAME, "Tac 1"), null));

        assertThat(differences("a"))
                .containsExactly("branch", "workAssignment", "resources/engine", "resources", "communications/tac");
    }
}
