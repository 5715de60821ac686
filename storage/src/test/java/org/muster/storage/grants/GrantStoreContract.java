package org.muster.storage.grants;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.muster.domain.log.Actor;
import org.muster.storage.Storage;

/** What every grant store must do. */
public abstract class GrantStoreContract {

    private static final Instant NOON = Instant.parse("2026-07-14T12:00:00.123Z");
    private static final Actor ROSA = new Actor("a1", "Rosa Vega");
    private static final Grant.Revocation BY_LEE = new Grant.Revocation(new Actor("a2", "Lee"), NOON.plusSeconds(5));

    private Storage storage;

    /** Opens a database that is empty at the start of each test, and the same one throughout it. */
    protected abstract Storage open();

    /** A field link that lasts this many seconds from noon. */
    public static Grant link(String id, String incident, int seconds) {
        return new Grant(
                id, Grant.Terms.field(incident, "day1", "a", true), ROSA, NOON, NOON.plusSeconds(seconds), null);
    }

    @BeforeEach
    void openStore() {
        storage = open();
    }

    @AfterEach
    void closeStore() {
        storage.close();
    }

    @Test
    void a_grant_outlasts_a_restart_and_is_listed_with_its_incident_until_it_expires() {
        Grant.Terms wall = new Grant.Terms(
                Grant.Kind.DISPLAY,
                "cedar",
                null,
                null,
                "Sala de planificación",
                false,
                true,
                List.of("overview", "board"));
        Grant display = new Grant("wall", wall, ROSA, NOON, NOON.plusSeconds(30), BY_LEE);
        storage.grants().add(display);
        storage.grants().add(link("late", "cedar", 20));
        storage.grants().add(link("early", "cedar", 10));
        storage.grants().add(link("elsewhere", "birch", 20));
        closeStore();
        openStore();

        assertThat(storage.grants().expiringAfter("cedar", NOON.plusSeconds(10)))
                .containsExactly(link("late", "cedar", 20), display);
        assertThat(storage.grants().find("early")).contains(link("early", "cedar", 10));
        assertThat(storage.grants().find("none")).isEmpty();
    }

    @Test
    void nothing_undoes_a_revocation_or_shortens_a_life() {
        GrantStore store = storage.grants();
        assertThat(store.add(link("g", "cedar", 10))).isTrue();
        store.extend("g", NOON.plusSeconds(30));
        store.extend("g", NOON.plusSeconds(20));
        store.revoke("g", BY_LEE);
        store.revoke("g", new Grant.Revocation(ROSA, NOON.plusSeconds(6)));
        assertThat(store.add(link("g", "cedar", 60))).isFalse();

        Grant kept = store.find("g").orElseThrow();
        assertThat(kept.expires()).isEqualTo(NOON.plusSeconds(30));
        assertThat(kept.revoked()).isEqualTo(BY_LEE);
        assertThat(kept.isLiveAt(NOON.plusSeconds(7))).isFalse();
    }
}
