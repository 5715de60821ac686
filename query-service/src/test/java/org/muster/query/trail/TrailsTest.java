package org.muster.query.trail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.muster.domain.Story.INCIDENT;
import static org.muster.domain.Story.PERIOD;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.list.approval.RestoreAssignmentList;
import org.muster.domain.list.approval.WithdrawAssignmentList;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.MoveResource;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import org.muster.query.Audit;
import org.muster.query.exports.HoursTable;
import org.muster.query.spreadsheet.Language;
import org.muster.query.spreadsheet.Spreadsheet;
import org.muster.query.trail.Stint.How;

class TrailsTest extends Audit {
    private static final long SHIFT = 12 * 60;

    private Trails trails() {
        record();
        return new Trails(gate, projections, log);
    }

    private void type(String list, String row, String identifier, String persons) {
        story.plan(new AssignResource(PERIOD, list, row, null, identifier, null, persons, null, null, "true", null));
    }

    @Test
    void a_trail_tells_each_list_under_whom_and_who_moved_it() {
        story.draft("a");
        story.draft("b");
        changeCell(Role.RESL, "a", Table.PERSONNEL, "supervisor", Column.NAME, "Lee Tanaka");
        changeCell(Role.RESL, "b", Table.PERSONNEL, "supervisor", Column.NAME, "Joy Berg");
        assignFromRoster("a", "e12", "Engine 12", "4");
        story.approve("a");
        story.send(Role.OSC, new MoveResource(PERIOD, "a", "e12", "b", null));
        carryForward("night1");

        List<Stint> stints = trails().of(AUDITOR, INCIDENT, "e12", null).stints();

        assertThat(stints)
                .extracting(
                        Stint::period,
                        Stint::list,
                        Stint::supervisors,
                        stint -> stint.came().how(),
                        stint -> stint.revisions().size())
                .containsExactly(
                        tuple(PERIOD, "a", List.of("Lee Tanaka"), How.ASSIGNED, 1),
                        tuple(PERIOD, "b", List.of("Joy Berg"), How.MOVED, 0),
                        tuple("night1", "b", List.of("Joy Berg"), How.CARRIED, 0));
        assertThat(stints.get(0).left())
                .extracting(
                        Stint.Turn::how,
                        left -> left.by().name(),
                        left -> left.other().division())
                .containsExactly(How.MOVED, "The osc", "B");
    }

    @Test
    void a_typed_resource_is_followed_by_its_name_through_a_withdrawal_and_a_renaming() {
        story.draft("a");
        type("a", "r1", "Dozer 3", "1");
        story.plan(new WithdrawAssignmentList(PERIOD, "a", "Merged"));
        story.plan(new RestoreAssignmentList(PERIOD, "a"));
        changeCell(Role.RESL, "a", Table.RESOURCES, "r1", Column.IDENTIFIER, "Dozer 4");

        assertThat(trails().of(AUDITOR, INCIDENT, null, "dozer  3").stints())
                .extracting(stint -> stint.came().how(), stint -> stint.left().how())
                .containsExactly(tuple(How.ASSIGNED, How.WITHDRAWN), tuple(How.RESTORED, How.RENAMED));
        assertThat(trails().of(AUDITOR, INCIDENT, null, "Dozer 4").stints())
                .singleElement()
                .returns(null, Stint::left);
    }

    @Test
    void hours_count_the_revision_in_force_a_shared_resource_once_and_each_placeholder() {
        story.draft("a");
        story.draft("b");
        story.draft("withdrawn");
        assignFromRoster("a", "e12", "Engine 12", "4");
        changeCell(Role.RESL, "a", Table.RESOURCES, "e12", Column.SHARED, "true");
        type("b", "typed", "ENGINE 12", "4");
        type("b", "t1", "TBD", "2");
        type("b", "t2", "TBD", "3");
        type("b", "unknown", "Tender 1", null);
        type("withdrawn", "r1", "Crew 9", "20");
        story.plan(new WithdrawAssignmentList(PERIOD, "withdrawn", ""));
        story.approve("a");
        changeCell(Role.RESL, "a", Table.RESOURCES, "e12", Column.PERSONS, "40");

        Hours hours = trails().hours(AUDITOR, INCIDENT, null);

        assertThat(hours.periods()).containsExactly(new Hours.OfPeriod(PERIOD, 3, new Effort(4 * SHIFT, 5 * SHIFT, 1)));
        assertThat(hours.resources())
                .extracting(line -> line.label().identifier(), Hours.OfResource::effort)
                .containsExactly(
                        tuple("Engine 12", new Effort(4 * SHIFT, 0, 0)),
                        tuple("TBD", new Effort(0, 5 * SHIFT, 0)),
                        tuple("Tender 1", new Effort(0, 0, 1)));
    }

    @Test
    void the_table_has_each_resources_hours_in_each_period_with_the_languages_decimal_sign() {
        story.draft("a");
        assignFromRoster("a", "e12", "Engine 12", "3");
        story.approve("a");
        Instant from = Story.START.plus(Duration.ofHours(12));
        story.plan(new OpenOperationalPeriod("night1", from, from.plus(Duration.ofMinutes(750)), null, null, PERIOD));
        type("a", "r1", "Tender 1", null);

        Spreadsheet table =
                HoursTable.of(trails().grid(AUDITOR, INCIDENT), ZoneId.of("America/Denver"), Language.PT_BR);

        assertThat(table.headings())
                .map(Spreadsheet.Heading::text)
                .endsWith("Day 1 2026-07-14 0600", "2026-07-14 1800");
        assertThat(table.rows()).containsExactly(List.of("Engine 12", "", "73,5", "37,5", "", "36", "37,5"));
    }

    @Test
    void saved_totals_follow_every_later_change() {
        story.draft("a");
        assignFromRoster("a", "e12", "Engine 12", "4");
        carryForward("night1");
        record();
        projections.saveAll(INCIDENT);
        changeCell(Role.RESL, "a", Table.RESOURCES, "e12", Column.PERSONS, "5");
        restart();

        assertThat(trails().of(AUDITOR, INCIDENT, "e12", null).periods())
                .map(period -> period.effort().draftedMinutes())
                .containsExactly(5 * SHIFT, 4 * SHIFT);
        assertThat(trails().hours(AUDITOR, INCIDENT, "night1").resources())
                .singleElement()
                .returns(1, Hours.OfResource::periods);
    }
}
