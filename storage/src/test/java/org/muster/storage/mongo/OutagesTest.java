package org.muster.storage.mongo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.junit.jupiter.api.Test;
import org.muster.domain.EveryEvent;
import org.muster.domain.Story;
import org.muster.storage.Logs;
import org.muster.storage.Storage;
import org.muster.storage.StorageException;
import org.muster.storage.log.Entry;
import org.muster.storage.log.Head;
import org.muster.storage.log.PositionTaken;
import org.muster.storage.views.ViewStore;

class OutagesTest {
    private static final String INCIDENT = Story.INCIDENT;
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final List<Entry> entries = Logs.seal(INCIDENT, EveryEvent.story().log(), Head.EMPTY);

    private static Set<Long> heardBy(Storage node) {
        Set<Long> heard = new ConcurrentSkipListSet<>();
        node.log().listen(commit -> commit.forEach(entry -> heard.add(entry.position())));
        return heard;
    }

    @Test
    void a_write_that_no_majority_holds_is_not_acknowledged_shown_or_raced_against_for_ever() {
        try (Mongod mongod = Mongod.replicaSet();
                Storage patient = MongoStorage.open(mongod.uri("muster", "?wtimeoutMS=50000&socketTimeoutMS=60000"));
                Storage node = openImpatiently(mongod)) {
            patient.log().append(entries.subList(0, 1));
            Set<Long> heard = heardBy(node);
            // Freezes the point up to which the set counts writes as held by a majority.
            mongod.admin("{configureFailPoint: 'disableSnapshotting', mode: 'alwaysOn'}");

            for (int attempt = 0; attempt < 2; attempt++) {
                assertThatThrownBy(() -> node.log().append(entries.subList(1, 3)))
                        .isInstanceOf(StorageException.class)
                        .hasMessageContaining("majority");
                assertThat(node.log().head(INCIDENT)).isEqualTo(entries.get(0).asHead());
                assertThat(node.log().lastEventsOf(INCIDENT, List.of("c2"))).isEmpty();
                assertThat(heard).isEmpty();
            }

            mongod.admin("{configureFailPoint: 'disableSnapshotting', mode: 'off'}");
            patient.views().save(INCIDENT, "any", new ViewStore.Saved(1, new byte[1]));
            await().atMost(PATIENCE).untilAsserted(() -> assertThat(heard).containsExactly(2L, 3L));
            assertThatThrownBy(() -> node.log().append(entries.subList(1, 3))).isInstanceOf(PositionTaken.class);
        }
    }

    /** Opening writes too, and on a busy machine may itself run out of so short a wait. */
    private static Storage openImpatiently(Mongod mongod) {
        return await().atMost(PATIENCE)
                .ignoreException(StorageException.class)
                .until(() -> MongoStorage.open(mongod.uri("muster", "?wtimeoutMS=300")), Objects::nonNull);
    }

    @Test
    void a_database_that_cannot_be_reached_gets_one_sentence_without_its_password() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String host = "127.0.0.1:" + silent.getLocalPort();

            assertThatThrownBy(() -> MongoStorage.open(
                            "mongodb://muster:hunter2@" + host + "/fires?serverSelectionTimeoutMS=100"))
                    .isInstanceOf(StorageException.class)
                    .hasMessage("MongoDB at " + host
                            + "/fires cannot be reached; check that it is running and has a primary.");
        }
    }

    @Test
    void a_user_who_lacks_the_role_is_told_which() {
        try (Mongod mongod = Mongod.standalone()) {
            mongod.admin(
                    "{configureFailPoint: 'failCommand', mode: 'alwaysOn', data: {failCommands: ['find'], errorCode: 13}}");

            assertThatThrownBy(() -> MongoStorage.open(mongod.uri("muster", "")))
                    .hasMessageEndingWith("/muster needs a user with the role readWrite in its address.");
        }
    }

    @Test
    void an_address_that_cannot_be_read_is_not_quoted() {
        assertThatThrownBy(() -> MongoStorage.open("mongodb://muster:hunter2/x@127.0.0.1"))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("percent-encoded")
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }
}
