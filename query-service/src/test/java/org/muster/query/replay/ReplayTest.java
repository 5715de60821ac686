package org.muster.query.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.INCIDENT;
import static org.muster.domain.Story.PERIOD;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.domain.access.Role;
import org.muster.query.Audit;
import org.muster.query.history.Chronicle;
import org.muster.query.history.WordDiff;
import org.muster.query.reading.Selection;

class ReplayTest extends Audit {
    private Bearings at(Object at, String list, boolean inForce) {
        record();
        return new Replay(gate, projections, log, new Chronicle(log, projections))
                .at(AUDITOR, INCIDENT, null, list, new Selection(at.toString(), null, inForce));
    }

    private List<Bearings> stepsFrom(long position, String list, boolean inForce) {
        return Stream.iterate(
                        at(position, list, inForce),
                        Objects::nonNull,
                        here -> here.next() == null ? null : at(here.next(), list, inForce))
                .toList();
    }

    @Test
    void while_one_period_runs_the_next_is_being_drafted() {
        story.draft("a");
        story.submit("a");
        carryForward("night1");
        story.send(Role.IC, story.approval("a"));
        Instant afternoon = Instant.parse("2026-07-14T20:32:00Z");

        assertThat(at(afternoon, null, true).period()).isEqualTo(PERIOD);
        assertThat(at(afternoon, null, false).period()).isEqualTo("night1");
        assertThat(at(afternoon.plus(Duration.ofHours(6)), null, true).period()).isEqualTo("night1");
        Bearings now = new Replay(gate, projections, log, new Chronicle(log, projections))
                .at(AUDITOR, INCIDENT, null, null, new Selection(null, null, false));
        assertThat(now.drafted()).isEqualTo("night1");
    }

    @Test
    void stepping_forward_and_back_visits_the_same_moments_and_misses_no_event() {
        story.draft("a", "engine");
        story.draft("b");
        story.type("a", " Mop up.");
        story.approve("a");

        List<Bearings> steps = stepsFrom(1, null, false);

        assertThat(steps.stream().mapToInt(each -> each.step().entry().count()).sum())
                .isEqualTo(record());
        assertThat(steps.subList(1, steps.size()))
                .map(Bearings::previous)
                .isEqualTo(steps.subList(0, steps.size() - 1).stream()
                        .map(Bearings::position)
                        .toList());
        assertThat(steps.get(0).previous()).isNull();
    }

    @Test
    void the_plan_in_force_steps_from_one_revision_to_the_next() {
        story.draft("a");
        story.approve("a");
        long first = record();
        story.type("a", " Mop up.");
        story.approve("a");

        assertThat(stepsFrom(first, "a", true)).map(Bearings::position).containsExactly(first, record());
    }

    @Test
    void a_moment_within_a_burst_tells_only_what_had_been_typed() {
        story.draft("a");
        long within = record();
        story.type("a", " Mop up.");

        assertThat(at(within, "a", false).step().entry().diff())
                .map(WordDiff.Passage::text)
                .containsExactly("Hold the line.");
    }

    @Test
    void before_the_incident_there_is_only_a_step_forward() {
        Instant early = Instant.parse("2020-01-01T00:00:00Z");

        assertThat(at(early, null, false)).isEqualTo(new Bearings(0, early, null, null, null, null, null, 1L));
    }

    @Test
    void a_timeline_counts_every_event_and_approval_of_its_scope_once() {
        story.draft("a");
        story.approve("a");
        long approved = record();
        story.draft("b");
        story.approve("b");
        long events = record();
        Timelines timelines = new Timelines(gate, projections, log);

        List<Timeline.Stretch> whole =
                timelines.of(AUDITOR, INCIDENT, null, null).stretches();
        List<Timeline.Stretch> list =
                timelines.of(AUDITOR, INCIDENT, PERIOD, "a").stretches();

        assertThat(whole.stream().mapToLong(Timeline.Stretch::events).sum()).isEqualTo(events);
        assertThat(whole)
                .filteredOn(each -> each.approvals() > 0)
                .map(Timeline.Stretch::lastApproval)
                .containsExactly(approved, events);
        assertThat(list.stream().mapToLong(Timeline.Stretch::events).sum()).isEqualTo(story.version("a"));
        assertThat(list).filteredOn(each -> each.approvals() > 0).containsExactly(new Timeline.Stretch(1, 1, approved));
    }
}
