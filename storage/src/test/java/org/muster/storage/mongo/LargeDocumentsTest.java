package org.muster.storage.mongo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.LongToIntFunction;
import org.bson.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.muster.domain.EveryEvent;
import org.muster.domain.Story;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.storage.Logs;
import org.muster.storage.Storage;
import org.muster.storage.StorageException;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Head;
import org.muster.storage.log.Scope;
import org.muster.storage.log.Sha256;
import org.muster.storage.views.ViewStore;

/** MongoDB takes no document over 16 MB. */
class LargeDocumentsTest {
    private static final String INCIDENT = Story.INCIDENT;
    private static final int MEGABYTE = 1 << 20;

    @AutoClose
    private final TestMongo mongo = new TestMongo();

    @AutoClose
    private final Storage storage = mongo.open();

    private final EventLog log = storage.log();

    /** The usual events, each made as long as asked by its actor's name. */
    private static List<Entry> padded(LongToIntFunction lengthAt) {
        return Logs.seal(
                INCIDENT,
                EveryEvent.story().log().stream()
                        .map(event -> new Recorded(
                                new Stamp(
                                        event.position(),
                                        event.stamp().time(),
                                        new Actor("id", "n".repeat(lengthAt.applyAsInt(event.position())))),
                                event.subject(),
                                event.event()))
                        .toList(),
                Head.EMPTY);
    }

    private long count(String collection) {
        return mongo.directly(database -> database.getCollection(collection).countDocuments());
    }

    private static List<String> hashes(List<Entry> entries) {
        return entries.stream().map(Entry::hash).toList();
    }

    @Test
    void a_commit_and_even_one_event_may_be_larger_than_a_document() {
        List<Entry> entries = padded(position -> position == 2 ? 17 * MEGABYTE : MEGABYTE / 10);
        log.append(entries);

        assertThat(count(Schema.COMMITS)).isOne();
        assertThat(hashes(log.read(Scope.all(INCIDENT), 0, Long.MAX_VALUE, 1000)))
                .isEqualTo(hashes(entries));
        assertThat(hashes(log.read(Scope.all(INCIDENT), 9, 30, 15))).isEqualTo(hashes(entries.subList(9, 24)));
        assertThat(log.readBack(Scope.all(INCIDENT), 14, 3))
                .map(Entry::position)
                .containsExactly(13L, 12L, 11L);
        assertThat(log.positionAt(INCIDENT, entries.get(19).asHead().time())).isEqualTo(20);
        assertThat(log.lastEventsOf(INCIDENT, List.of("c20")).get("c20").position())
                .isEqualTo(20);
    }

    @Test
    void a_list_is_read_without_the_parts_of_a_commit_that_do_not_concern_it() {
        List<Entry> entries = padded(position -> position == 1 ? MEGABYTE : 1);
        Scope list = Scope.list(INCIDENT, Story.PERIOD, "b");
        log.append(entries);
        mongo.directly(database -> database.getCollection(Schema.COMMIT_CHUNKS).deleteOne(new Document()));

        assertThat(hashes(log.read(list, 0, Long.MAX_VALUE, 1000)))
                .isEqualTo(hashes(entries.stream().filter(list::includes).toList()));
        assertThatThrownBy(() -> log.entryAt(INCIDENT, 1))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("Events 1 to 1 of a log are missing");
    }

    @Test
    void a_view_may_be_larger_than_a_document_and_leaves_no_chunks_when_replaced() {
        byte[] large = new byte[17 * MEGABYTE];
        new Random(1).nextBytes(large);
        ViewStore views = storage.views();

        views.save(INCIDENT, "roster", new ViewStore.Saved(5, large));
        views.save(INCIDENT, "roster", new ViewStore.Saved(4, new byte[2 * MEGABYTE]));
        assertThat(Sha256.of(views.find(INCIDENT, "roster").orElseThrow().state()))
                .isEqualTo(Sha256.of(large));
        views.save(INCIDENT, "roster", new ViewStore.Saved(6, new byte[] {6}));
        assertThat(views.find(INCIDENT, "roster").orElseThrow().state()).containsExactly(6);
        assertThat(count(Schema.VIEW_CHUNKS)).isZero();
    }
}
