package org.muster.query.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.INCIDENT;
import static org.muster.domain.Story.PERIOD;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.muster.domain.EveryEvent;
import org.muster.domain.RandomPlanning;
import org.muster.domain.Story;
import org.muster.domain.form.Form;
import org.muster.domain.incident.Incident;
import org.muster.domain.list.approval.SubmitAssignmentList;
import org.muster.domain.period.Period;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.sources.Sources;
import org.muster.query.ScratchStorage;
import org.muster.storage.Logs;
import org.muster.storage.Storage;
import org.muster.storage.views.ViewStore;

class ProjectionsTest {
    private static void assertShows(Moment moment, Incident incident, Period period) {
        assertThat(moment.incident()).isEqualTo(incident);
        assertThat(moment.period()).isEqualTo(period);
    }

    /** All that a moment says, with its sources read out. */
    private static List<Object> told(Moment moment) {
        Sources sources = moment.sources();
        return List.of(
                moment.position(),
                moment.incident(),
                moment.period(),
                sources.roster(),
                sources.radioPlan(),
                sources.timetable());
    }

    private static Moments restarted(Storage storage) {
        return new Moments(storage.log(), new Projections(storage.log(), storage.views()));
    }

    @Property(seed = "204", tries = 25)
    void live_saved_rebuilt_and_replayed_views_all_equal_the_state_that_commands_were_decided_on(@ForAll Random random)
            throws IOException {
        ScratchStorage.use(storage -> {
            RandomPlanning planning = new RandomPlanning(random, false);
            Story story = planning.story();
            Projections projections = new Projections(storage.log(), storage.views());
            Moments live = new Moments(storage.log(), projections);
            Map<Long, List<Object>> past = new HashMap<>();
            for (int round = 0; round < 12; round++) {
                IntStream.range(0, random.nextInt(30)).forEach(i -> planning.step());
                Logs.copy(story, storage.log());
                Moment now = live.now(INCIDENT, PERIOD);
                past.put(now.position(), told(now));
                assertShows(now, story.incident(), story.period());
                assertThat(told(restarted(storage).now(INCIDENT, PERIOD)))
                        .as("a saved view and the log's tail")
                        .isEqualTo(told(now));
                for (String list : RandomPlanning.LISTS) {
                    assertThat(now.checks().of(story.list(list))).isEqualTo(story.checks(list));
                }
                if (random.nextBoolean()) {
                    projections.saveAll(INCIDENT);
                }
            }
            storage.views().clear();
            new Projections(storage.log(), storage.views()).saveAll(INCIDENT);

            assertThat(told(restarted(storage).now(INCIDENT, PERIOD)))
                    .as("rebuilt")
                    .isEqualTo(told(live.now(INCIDENT, PERIOD)));
            assertThat(past)
                    .allSatisfy((position, then) -> assertThat(told(live.at(INCIDENT, PERIOD, position)))
                            .isEqualTo(then));
        });
    }

    @Test
    void every_view_is_saved_whole_by_the_time_the_saver_closes() throws IOException {
        ScratchStorage.use(storage -> {
            Story story = EveryEvent.story();
            try (ViewSaver saver = new ViewSaver(new Projections(storage.log(), storage.views()), storage.log())) {
                Logs.copy(story, storage.log());
            }
            SavedViews saved = new SavedViews(storage.views());

            assertThat(saved.load(Projection.period(INCIDENT, PERIOD)))
                    .isEqualTo(new Projected<>(story.log().size(), Optional.of(story.period())));
            assertThat(saved.load(Projection.roster(INCIDENT)).state()).contains(story.roster());
            assertThat(saved.load(Projection.radioPlan(INCIDENT)).state()).contains(story.radioPlan());
            assertThat(saved.load(Projection.outline(INCIDENT)).state().map(Outline::incident))
                    .contains(story.incident());
        });
    }

    @Test
    void a_rebuild_saves_what_each_projection_folds_by_itself() throws IOException {
        ScratchStorage.use(storage -> {
            Story story = Story.of(Form.FEMA);
            List.of("a", "b", "c").forEach(story::draft);
            story.plan(new OpenOperationalPeriod(
                    "day2", Story.START.plusSeconds(86_400), Story.START.plusSeconds(90_000), null, null, PERIOD));
            story.submit("c");
            story.plan(new SubmitAssignmentList("day2", "a", 1, null));
            story.approve("b");
            story.submit("a");
            Logs.copy(story, storage.log());

            new Projections(storage.log(), storage.views()).saveAll(INCIDENT);

            SavedViews saved = new SavedViews(storage.views());
            assertThat(saved.load(Projection.submissions(INCIDENT))
                            .state()
                            .orElseThrow()
                            .lists())
                    .map(waiting -> waiting.period() + "/" + waiting.list())
                    .containsExactly("day1/c", "day2/a", "day1/a");
            for (String period : List.of(PERIOD, "day2")) {
                Projection<PeriodIndex> index = Projection.index(INCIDENT, period);
                assertThat(saved.load(index))
                        .usingRecursiveComparison()
                        .isEqualTo(
                                index.advance(Projected.nothing(), story.log().size(), storage.log()));
                assertThat(saved.load(Projection.period(INCIDENT, period)).state())
                        .contains(story.period(period));
                assertThat(saved.load(INCIDENT, Mannings.nameOf(period), Manning.class)
                                .state())
                        .contains(Manning.of(story.period(period)));
            }
        });
    }

    @Test
    void a_list_of_a_large_period_is_read_with_its_checks_but_without_the_lists_that_cannot_matter()
            throws IOException {
        ScratchStorage.use(storage -> {
            Story story = Story.of(Form.FEMA);
            IntStream.rangeClosed(0, Moments.FEW_LISTS).forEach(i -> story.draft("l" + i, "E-" + i / 2));
            Logs.copy(story, storage.log());

            Moment moment = restarted(storage).now(INCIDENT, PERIOD, "l2");

            assertThat(moment.position()).isEqualTo(story.log().size());
            assertThat(moment.period().lists()).containsOnlyKeys("l2", "l3").containsEntry("l2", story.list("l2"));
            assertThat(moment.checks().of(story.list("l2")))
                    .isEqualTo(story.checks("l2"))
                    .anyMatch(check -> check.code().equals("resource-twice"));
        });
    }

    @Test
    void an_index_that_a_reader_had_to_build_is_not_built_again() throws IOException {
        ScratchStorage.use(storage -> {
            Story story = EveryEvent.story();
            Logs.copy(story, storage.log());

            PeriodIndex built = new Projections(storage.log(), storage.views()).index(INCIDENT, PERIOD);

            assertThat(new SavedViews(storage.views())
                            .load(Projection.index(INCIDENT, PERIOD))
                            .state())
                    .get()
                    .usingRecursiveComparison()
                    .isEqualTo(built);
        });
    }

    @Test
    void a_damaged_view_is_built_again_from_the_log() throws IOException {
        ScratchStorage.use(storage -> {
            Story story = EveryEvent.story();
            Logs.copy(story, storage.log());
            new Projections(storage.log(), storage.views()).saveAll(INCIDENT);
            assertThat(storage.views().find(INCIDENT, "3/period/day1")).isPresent();
            storage.views()
                    .save(
                            INCIDENT,
                            "3/period/day1",
                            new ViewStore.Saved(story.log().size(), new byte[] {1, 2, 3}));

            assertShows(restarted(storage).now(INCIDENT, PERIOD), story.incident(), story.period());
        });
    }
}
