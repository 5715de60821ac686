package org.muster.storage.mongo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bson.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.muster.domain.EveryEvent;
import org.muster.domain.Story;
import org.muster.storage.Logs;
import org.muster.storage.Storage;
import org.muster.storage.accounts.Account;
import org.muster.storage.accounts.AccountChange;
import org.muster.storage.accounts.AccountStore;
import org.muster.storage.accounts.Credential;
import org.muster.storage.grants.Grant;
import org.muster.storage.grants.GrantStore;
import org.muster.storage.grants.GrantStoreContract;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Head;
import org.muster.storage.log.Scope;
import org.muster.storage.log.Streams;
import org.muster.storage.views.ViewStore;

/** Asks the server's profiler how it really ran each query. */
class QueryPlansTest {
    private static final String INCIDENT = Story.INCIDENT;
    private static final int FEW = 6;

    @AutoClose
    private final TestMongo mongo = new TestMongo();

    @AutoClose
    private final Storage storage = mongo.open();

    @Test
    void no_query_scans_a_collection_sorts_in_memory_or_reads_more_than_a_few_documents() {
        List<Entry> entries = Logs.seal(INCIDENT, EveryEvent.story().log(), Head.EMPTY);
        entries.forEach(entry -> storage.log().append(List.of(entry)));
        mongo.directly(database -> database.runCommand(new Document("profile", 2)));

        readTheLog(storage.log(), entries.get(20).asHead().time());
        storage.views().save(INCIDENT, "outline", new ViewStore.Saved(1, new byte[Chunks.SIZE + 1]));
        storage.views().find(INCIDENT, "outline");
        storage.views().save(INCIDENT, "outline", new ViewStore.Saved(2, new byte[1]));
        useAccounts(storage.accounts());
        useGrants(storage.grants());

        List<Document> queries = mongo.directly(database -> {
            database.runCommand(new Document("profile", 0));
            return database.getCollection("system.profile")
                    .find(Document.parse("{planSummary: {$exists: true}}"))
                    .into(new ArrayList<>());
        });
        assertThat(queries).hasSizeGreaterThan(30).allSatisfy(query -> {
            assertThat(query.getString("planSummary")).doesNotContain("COLLSCAN");
            assertThat(query).doesNotContainKey("hasSortStage");
            assertThat(query.getInteger("keysExamined")).isLessThanOrEqualTo(FEW);
            assertThat(query.getInteger("docsExamined")).isLessThanOrEqualTo(FEW);
        });
    }

    private static void readTheLog(EventLog log, Instant time) {
        for (Scope scope : List.of(
                Scope.all(INCIDENT),
                Scope.outline(INCIDENT),
                Scope.stream(INCIDENT, Streams.ROSTER),
                Scope.list(INCIDENT, Story.PERIOD, "b"))) {
            log.read(scope, 10, Long.MAX_VALUE, 2);
            log.read(scope, 10, 12, 500);
            log.readBack(scope, 30, 2);
        }
        log.head(INCIDENT);
        log.lastPosition(INCIDENT);
        log.lastEventsOf(INCIDENT, List.of("c20", "unsent"));
        log.positionAt(INCIDENT, time);
        log.incidents();
    }

    private static void useGrants(GrantStore grants) {
        Grant link = GrantStoreContract.link("g", INCIDENT, 60);
        grants.add(link);
        grants.find("g");
        grants.expiringAfter(INCIDENT, Instant.EPOCH);
        grants.extend("g", link.expires());
        grants.revoke("g", new Grant.Revocation(link.issuedBy(), link.created()));
    }

    private static void useAccounts(AccountStore accounts) {
        accounts.addFirst(new Account("a1", "rosa", "Rosa", "", true, false));
        accounts.byId("a1");
        accounts.byUsername("Rosa");
        accounts.all();
        accounts.change("a1", new AccountChange("Rosa Vega", null, null, null));
        accounts.addCredential(new Credential("t", Credential.Kind.TOKEN, "a1", "", Story.START, null));
        accounts.credential("t");
        accounts.credentialsOf("a1");
        accounts.extendCredential("t", Story.START);
        accounts.removeExpiredCredentials(Instant.EPOCH);
        accounts.removeCredential("t");
    }
}
