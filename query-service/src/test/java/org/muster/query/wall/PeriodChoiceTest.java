package org.muster.query.wall;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.form.Form;
import org.muster.domain.period.Schedule;
import org.muster.domain.period.planning.OpenOperationalPeriod;

/** Day 1 runs from hour 0 to 12. */
class PeriodChoiceTest {
    private final Story story = Story.of(Form.FEMA);
    private final Map<String, Schedule> schedules =
            new LinkedHashMap<>(Map.of("day1", story.period().schedule()));

    @Test
    void the_plan_in_force_follows_the_clock() {
        open("day2", 24, 36);
        open("night1", 12, 23);

        assertThat(at(-1).inForce()).contains("day1");
        assertThat(at(11).inForce()).contains("day1");
        assertThat(at(12).inForce()).contains("night1");
        assertThat(at(23).inForce()).contains("day2");
        assertThat(at(99).inForce()).contains("day2");
    }

    @Test
    void a_period_that_overlaps_takes_over_only_with_a_plan_of_its_own() {
        open("swing", 6, 18);
        story.draft("a");
        story.approve("a");

        assertThat(at(7).inForce()).contains("day1");
        assertThat(at(12).inForce()).contains("swing");
    }

    @Test
    void drafting_moves_on_once_a_plan_is_whole_and_there_is_a_later_one() {
        story.draft("a");
        story.approve("a");
        assertThat(at(-1).beingDrafted()).contains("day1");

        open("night1", 12, 24);
        assertThat(at(-1).beingDrafted()).contains("night1");

        story.type("a", " Mop up.");
        assertThat(at(-1).beingDrafted()).contains("day1");
        assertThat(at(1).beingDrafted()).contains("night1");
    }

    private void open(String id, int from, int to) {
        story.plan(new OpenOperationalPeriod(id, hour(from), hour(to), null, null, null));
        schedules.put(id, story.period(id).schedule());
    }

    private PeriodChoice at(int hour) {
        return new PeriodChoice(schedules, story::period, hour(hour));
    }

    private static Instant hour(int hour) {
        return Story.START.plus(Duration.ofHours(hour));
    }
}
