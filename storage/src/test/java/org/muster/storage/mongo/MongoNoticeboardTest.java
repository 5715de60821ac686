package org.muster.storage.mongo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bson.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.muster.storage.Storage;

class MongoNoticeboardTest {
    @AutoClose
    private final TestMongo mongo = new TestMongo();

    @AutoClose
    private final Storage reader = mongo.open();

    private final Map<String, List<String>> heard = new ConcurrentHashMap<>();

    @BeforeEach
    void listen() {
        reader.noticeboard().listen(heard::put);
    }

    private void expect(String... notes) {
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(heard.get("camp")).containsExactly(notes));
    }

    @Test
    void a_node_hears_the_latest_note_of_each_other_node_until_that_node_stops() {
        reader.noticeboard().post("camp", "its own");
        try (Storage other = mongo.open()) {
            other.noticeboard().post("camp", "first");
            expect("first");
            other.noticeboard().post("camp", "second");
            expect("second");
        }
        expect();
    }

    @Test
    void the_notes_of_a_dead_node_go_by_themselves() {
        try (Storage other = mongo.open();
                Database direct = new Database(Connection.of(mongo.uri()))) {
            other.noticeboard().post("camp", "alive");
            direct.call(template -> template.insert(
                    new Document("_id", new Document("node", "dead").append("subject", "camp"))
                            .append("note", "dead")
                            .append("renewed", Instant.now().minusSeconds(30)),
                    Schema.NOTES));
            other.noticeboard().post("camp", "still alive");

            expect("still alive");
        }
    }
}
