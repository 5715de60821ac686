package org.muster.domain.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;
import static org.muster.domain.Story.START;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.muster.domain.RandomPlanning;
import org.muster.domain.Story;
import org.muster.domain.decision.Command;
import org.muster.domain.form.Form;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.PickChannel;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.period.Period;
import org.muster.domain.period.Schedule;
import org.muster.domain.period.planning.ChangeOperationalPeriod;
import org.muster.domain.period.planning.CreateAssignmentList;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.period.sharing.AddSharedFact;
import org.muster.domain.radio.channels.AddChannel;
import org.muster.domain.radio.channels.ChangeChannel;
import org.muster.domain.refusal.Cause;
import org.muster.domain.refusal.Refused;
import org.muster.domain.roster.checkin.ChangeRosterEntry;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

class RunningChecksTest {
    private static final String SWING = "swing";

    @Property(seed = "204", tries = 15)
    void they_say_what_fresh_checks_say_whatever_has_changed_and_in_either_direction(@ForAll Random random) {
        RandomPlanning planning = new RandomPlanning(random, false);
        Story story = planning.story();
        story.plan(new CheckInResource("e1", Map.of(Column.IDENTIFIER, "Crew 1")));
        story.plan(new AddChannel("tac", Map.of(Column.NAME, "Tac 1", Column.RX_FREQUENCY, "168.05")));
        story.plan(new PickChannel(PERIOD, "a", "line", "tac"));
        story.plan(new OpenOperationalPeriod(
                SWING, START.plusSeconds(3600), START.plus(Duration.ofHours(13)), null, null, PERIOD));

        List<Period> states = new ArrayList<>();
        RunningChecks running = null;
        for (int step = 0; step < 120; step++) {
            if (random.nextInt(3) == 0) {
                disturb(story, random, "x" + step);
            } else {
                planning.step();
            }
            states.add(story.period());
            Period period = random.nextInt(8) == 0 ? states.get(random.nextInt(states.size())) : story.period();
            running = new RunningChecks(story.incident(), period, story.sources(), running);
            Checks fresh = new Checks(story.incident(), period, story.sources());
            for (AssignmentList list : period.lists().values()) {
                assertThat(running.checks().of(list)).as("step %d", step).isEqualTo(fresh.of(list));
            }
        }
    }

    @Test
    void only_a_list_that_changed_and_those_that_share_a_resource_with_it_are_checked_again() {
        Story story = Story.of(Form.FEMA);
        story.draft("a", "E-1");
        story.draft("b", "E-1");
        story.draft("c", "E-2");
        RunningChecks before = new RunningChecks(story.incident(), story.period(), story.sources(), null);
        story.period().lists().values().forEach(before.checks()::of);

        story.type("a", " Mop up.");
        RunningChecks after = new RunningChecks(story.incident(), story.period(), story.sources(), before);

        assertThat(after.checks().found()).containsOnlyKeys("c");
        assertThat(after.checks().of(story.list("c")))
                .isNotEmpty()
                .isSameAs(before.checks().of(story.list("c")));
    }

    /** Changes what a list's checks read beyond the list itself. */
    private static void disturb(Story story, Random random, String id) {
        String period = random.nextBoolean() ? PERIOD : SWING;
        String list = RandomPlanning.LISTS.get(random.nextInt(3));
        List<Row> rows = story.period(period).list(list).content().rows(Table.RESOURCES);
        Schedule swing = story.period(SWING).schedule();
        Command command = switch (random.nextInt(10)) {
            case 0 ->
                new ChangeRosterEntry(
                        "e1", Column.LEADER, story.roster().entry("e1").get(Column.LEADER), id);
            case 1 ->
                new ChangeChannel(
                        "tac",
                        Column.NAME,
                        story.radioPlan().find("tac").orElseThrow().get(Column.NAME),
                        id);
            case 2 -> new AddSharedFact(PERIOD, id, Table.PARAGRAPHS, Map.of(Column.TEXT, id));
            case 3 ->
                new ChangeOperationalPeriod(
                        SWING,
                        swing,
                        new Schedule(id, START.plus(Duration.ofHours(9 + random.nextInt(4))), swing.to(), null));
            case 4 -> new AssignResource(period, list, id, "e1", null, null, null, null, null, null, null);
            case 5, 6 ->
                new ReleaseResource(
                        period,
                        list,
                        rows.isEmpty() ? id : rows.get(rows.size() - 1).id());
            case 7 -> new CreateAssignmentList(period, id, null, id, null, null);
            default ->
                new AssignResource(
                        period, list, id, null, "crew " + random.nextInt(3), null, null, null, null, null, null);
        };
        try {
            story.plan(command);
        } catch (Refused refused) {
            assertThat(refused.refusal().cause().kind()).isIn(Cause.Kind.AGAINST_A_RULE, Cause.Kind.NOT_FOUND);
        }
    }
}
