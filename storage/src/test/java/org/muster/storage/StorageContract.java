package org.muster.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.muster.domain.EveryEvent;
import org.muster.domain.Story;
import org.muster.domain.form.Form;
import org.muster.storage.log.Chain;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Head;
import org.muster.storage.log.Origin;
import org.muster.storage.log.PositionTaken;
import org.muster.storage.log.Scope;
import org.muster.storage.log.Streams;
import org.muster.storage.views.ViewStore;

/** What every store must do. Each store has a subclass that says how to open it. */
public abstract class StorageContract {
    private static final String INCIDENT = Story.INCIDENT;
    private static final Scope ALL = Scope.all(INCIDENT);

    protected Storage storage;
    protected EventLog log;
    protected List<Entry> entries;

    /** Opens this test's store: empty the first time, and as it was left after that. */
    protected abstract Storage open();

    @BeforeEach
    void openStore() {
        storage = open();
        log = storage.log();
        entries = Logs.seal(INCIDENT, EveryEvent.story().log(), Head.EMPTY);
    }

    @AfterEach
    void closeStore() {
        storage.close();
    }

    private static List<String> hashes(Iterable<Entry> entries) {
        List<String> hashes = new ArrayList<>();
        entries.forEach(entry -> hashes.add(entry.hash()));
        return hashes;
    }

    @Test
    void an_unknown_incident_has_an_empty_log() {
        assertThat(log.head(INCIDENT)).isEqualTo(Head.EMPTY);
        assertThat(log.lastPosition(INCIDENT)).isZero();
        assertThat(log.incidents()).isEmpty();
    }

    @Test
    void events_come_back_byte_for_byte_after_reopening() {
        log.append(entries.subList(0, 3));
        log.append(entries.subList(3, entries.size()));
        storage.close();
        storage = open();

        List<Entry> read = storage.log().read(ALL, 0, Long.MAX_VALUE, 1000);
        assertThat(read)
                .map(Entry::line)
                .containsExactlyElementsOf(entries.stream().map(Entry::line).toList());
        assertThat(read).map(Entry::recorded).isEqualTo(EveryEvent.story().log());
        assertThat(Chain.firstBreak(storage.log(), INCIDENT)).isEmpty();
    }

    @Test
    void an_append_at_a_taken_position_writes_nothing() {
        log.append(entries.subList(0, 3));

        assertThatThrownBy(() -> log.append(entries.subList(2, 6))).isInstanceOf(PositionTaken.class);
        assertThatThrownBy(() -> log.append(entries.subList(0, 1))).isInstanceOf(PositionTaken.class);
        assertThat(log.head(INCIDENT)).isEqualTo(entries.get(2).asHead());
    }

    @Test
    void of_racing_appends_just_one_is_written() {
        List<CompletableFuture<Boolean>> racers = IntStream.rangeClosed(1, 8)
                .mapToObj(size -> CompletableFuture.runAsync(
                                () -> log.append(entries.subList(0, size)), work -> new Thread(work).start())
                        .handle((done, lost) -> lost == null))
                .toList();

        List<Boolean> won = racers.stream().map(CompletableFuture::join).toList();
        assertThat(won).containsOnlyOnce(true);
        assertThat(log.lastPosition(INCIDENT)).isEqualTo(won.indexOf(true) + 1L);
    }

    @Test
    void each_scope_reads_just_its_events_in_both_directions() {
        log.append(entries.subList(0, 25));
        log.append(entries.subList(25, entries.size()));
        log.append(Logs.seal("other", EveryEvent.story().log(), Head.EMPTY));

        for (Scope scope : List.of(
                ALL,
                Scope.outline(INCIDENT),
                Scope.stream(INCIDENT, Streams.ROSTER),
                Scope.stream(INCIDENT, Streams.period(Story.PERIOD)),
                Scope.list(INCIDENT, Story.PERIOD, "b"))) {
            List<Entry> own = entries.stream().filter(scope::includes).toList();
            long first = own.get(0).position();
            long last = own.get(own.size() - 1).position();
            assertThat(hashes(log.scan(scope, 0, Long.MAX_VALUE))).isEqualTo(hashes(own));
            assertThat(hashes(log.read(scope, first, last - 1, 1000)))
                    .isEqualTo(hashes(own.subList(1, own.size() - 1)));
            assertThat(hashes(log.read(scope, 0, last, 2))).isEqualTo(hashes(own.subList(0, 2)));
            assertThat(hashes(log.readBack(scope, last, 2)))
                    .containsExactly(
                            own.get(own.size() - 2).hash(),
                            own.get(own.size() - 3).hash());
        }
        assertThat(log.incidents()).containsExactly(INCIDENT, "other");
    }

    @Test
    void a_scan_reads_past_its_first_page() {
        Story story = Story.of(Form.FEMA);
        story.draft("a");
        IntStream.range(0, 1200).forEach(i -> story.type("a", "x"));
        Logs.copy(story, log);

        assertThat(log.scan(ALL, 0, Long.MAX_VALUE)).map(Entry::recorded).isEqualTo(story.log());
    }

    @Test
    void a_command_is_found_by_its_id_with_its_last_event() {
        Origin origin = new Origin("move", "digest");
        Entry first = Entry.seal(INCIDENT, entries.get(0).recorded(), origin, Head.EMPTY);
        Entry second = Entry.seal(INCIDENT, entries.get(1).recorded(), origin, first.asHead());
        log.append(List.of(
                first,
                second,
                Entry.seal(INCIDENT, entries.get(2).recorded(), new Origin("next", "digest"), second.asHead())));

        assertThat(log.lastEventsOf(INCIDENT, List.of("move", "unsent")))
                .containsOnlyKeys("move")
                .extractingByKey("move")
                .returns(second.hash(), Entry::hash);
        assertThat(log.lastEventsOf("other", List.of("move"))).isEmpty();
    }

    @Test
    void a_time_names_the_last_position_at_or_before_it() {
        log.append(entries.subList(0, 3));
        log.append(entries.subList(3, entries.size()));
        Instant fifth = entries.get(4).recorded().stamp().time();

        assertThat(log.positionAt(INCIDENT, fifth)).isEqualTo(5);
        assertThat(log.positionAt(INCIDENT, fifth.minusMillis(1))).isEqualTo(4);
        assertThat(log.positionAt(INCIDENT, Instant.EPOCH)).isZero();
        assertThat(log.positionAt(INCIDENT, fifth.plus(Duration.ofDays(1)))).isEqualTo(entries.size());
    }

    @Test
    void a_listener_hears_of_an_append_only_once_it_can_be_read() {
        List<Long> readable = new CopyOnWriteArrayList<>();
        log.listen(commit -> readable.add(log.lastPosition(INCIDENT)));
        log.append(entries.subList(0, 3));

        assertThat(readable).isNotEmpty().containsOnly(3L);
    }

    @Test
    void a_saved_view_is_never_replaced_by_an_older_one() {
        ViewStore views = storage.views();
        views.save(INCIDENT, "outline", new ViewStore.Saved(5, new byte[] {5}));
        views.save(INCIDENT, "outline", new ViewStore.Saved(7, new byte[] {7}));
        views.save(INCIDENT, "outline", new ViewStore.Saved(6, new byte[] {6}));

        assertThat(views.find(INCIDENT, "outline").orElseThrow().state()).containsExactly(7);
        assertThat(views.find("other", "outline")).isEmpty();
        views.clear();
        assertThat(views.find(INCIDENT, "outline")).isEmpty();
    }
}
