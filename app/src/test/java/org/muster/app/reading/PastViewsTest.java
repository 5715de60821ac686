package org.muster.app.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.INCIDENT;
import static org.muster.domain.Story.PERIOD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.muster.app.accounts.MovableClock;
import org.muster.command.intake.Order;
import org.muster.command.writing.CommandService;
import org.muster.domain.RandomPlanning;
import org.muster.domain.Story;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Role;
import org.muster.domain.input.Limits;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.roster.checkin.ChangeRosterEntry;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.table.Column;
import org.muster.query.projection.Moments;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.query.reading.ListView;
import org.muster.query.reading.Lists;
import org.muster.query.reading.Overview;
import org.muster.query.reading.Selection;
import org.muster.storage.Storage;
import org.muster.storage.log.Head;
import org.muster.storage.log.Origin;
import org.muster.storage.sqlite.SqliteStorage;
import org.springframework.util.FileSystemUtils;

/** The real writer and the real readers on one store, with a clock that jumps both ways. */
class PastViewsTest {
    private static final Caller AUDITOR = Story.caller(Role.AUDITOR);

    /** All that was to be seen once a command had been acknowledged. */
    private record Seen(long position, Instant time, List<Object> views) {}

    @Property(seed = "204", tries = 3)
    void the_view_at_any_position_or_time_is_what_was_live_then_even_if_the_clock_stepped_back(@ForAll Random random)
            throws IOException {
        Path folder = Files.createTempDirectory("muster-test");
        MovableClock clock = new MovableClock();
        try (Storage storage = SqliteStorage.open(folder);
                CommandService commands = new CommandService(storage.log(), Story::person, clock, Limits.DEFAULT)) {
            Projections projections = new Projections(storage.log(), storage.views());
            Lists live = lists(storage, projections);
            List<Seen> seen = new ArrayList<>();
            int stepsBack = 0;
            int setUp = new RandomPlanning(random, false).story().accepted().size();
            List<Story.Accepted> script = script(random);
            for (int i = 0; i < script.size(); i++) {
                clock.advance(Duration.ofSeconds(random.nextInt(8) == 0 ? -random.nextInt(200) : random.nextInt(60)));
                stepsBack +=
                        clock.instant().isBefore(storage.log().head(INCIDENT).time()) ? 1 : 0;
                Story.Accepted next = script.get(i);
                commands.execute(new Order(
                        INCIDENT, next.caller(), new Origin("c" + i, ""), OptionalInt.empty(), next.command()));
                if (i >= setUp) {
                    Head head = storage.log().head(INCIDENT);
                    seen.add(new Seen(head.position(), head.time(), views(live, null)));
                }
                if (random.nextInt(40) == 0) {
                    projections.saveAll(INCIDENT);
                }
            }

            Lists restarted = lists(storage, new Projections(storage.log(), storage.views()));
            Map<Instant, Seen> lastAtEachTime = new HashMap<>();
            for (Seen then : seen) {
                assertThat(views(restarted, "" + then.position()))
                        .as("at %d", then.position())
                        .isEqualTo(then.views());
                lastAtEachTime.put(then.time(), then);
            }
            lastAtEachTime.forEach((time, then) -> assertThat(views(restarted, time.toString()))
                    .as("at %s", time)
                    .isEqualTo(then.views()));
            assertThat(seen).map(Seen::time).isSorted();
            assertThat(stepsBack).isPositive();
            assertThat(seen)
                    .as("a check that depends on another list")
                    .anyMatch(then -> then.views().toString().contains("resource-twice"));
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    /** Random planning, amid changes to the roster and to an overlapping period, on which a list's checks also depend. */
    private static List<Story.Accepted> script(Random random) {
        RandomPlanning planning = new RandomPlanning(random, false);
        Story story = planning.story();
        story.plan(new CheckInResource("e1", Map.of(Column.IDENTIFIER, "Engine 100")));
        story.plan(new AssignResource(PERIOD, "a", "e1", "e1", null, null, null, null, null, null, null));
        story.assign("b", "twin", "engine100");
        story.plan(new OpenOperationalPeriod(
                "swing", Story.START.plusSeconds(3600), Story.START.plus(Duration.ofHours(13)), null, null, PERIOD));
        story.plan(new ReleaseResource(PERIOD, "b", "twin"));
        IntStream.range(0, 30).forEach(i -> planning.step());
        story.plan(new ChangeRosterEntry("e1", Column.LEADER, "", "Sam Ito"));
        story.plan(new ReleaseResource("swing", "c", "c1"));
        IntStream.range(0, 30).forEach(i -> planning.step());
        return story.accepted();
    }

    private static Lists lists(Storage storage, Projections projections) {
        return new Lists(new Gate(projections), new Moments(storage.log(), projections), storage.log());
    }

    /** The overview and each list, as drafted and as in force. */
    private static List<Object> views(Lists lists, String at) {
        List<Object> views = new ArrayList<>();
        for (boolean inForce : List.of(false, true)) {
            Selection selection = new Selection(at, null, inForce);
            Overview overview = Overview.of(lists.plan(AUDITOR, INCIDENT, PERIOD, selection));
            views.add(overview);
            overview.lists()
                    .forEach(list ->
                            views.add(ListView.of(lists.list(AUDITOR, INCIDENT, PERIOD, list.list(), selection))));
        }
        return views;
    }
}
