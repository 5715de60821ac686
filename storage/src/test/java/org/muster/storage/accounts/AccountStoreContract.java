package org.muster.storage.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.muster.storage.Storage;
import org.muster.storage.accounts.Credential.Kind;

/** What every account store must do. */
public abstract class AccountStoreContract {
    private static final Instant NOON = Instant.parse("2026-07-14T12:00:00.123Z");
    private static final int RACERS = 8;
    private static final Account ROSA = new Account("a1", "Rosa", "Rosa Vega", "hash", true, false);

    private Storage storage;
    private AccountStore store;

    /** Opens a database that is empty at the start of each test, and the same one throughout it. */
    protected abstract Storage open();

    @BeforeEach
    void openStore() {
        storage = open();
        store = storage.accounts();
    }

    @AfterEach
    void closeStore() {
        storage.close();
    }

    @Test
    void accounts_and_credentials_outlast_a_restart() {
        Credential token = credential("t", "a1", NOON, null);
        assertThat(store.isEmpty()).isTrue();
        store.add(ROSA);
        store.addCredential(token);
        closeStore();
        openStore();

        assertThat(store.isEmpty()).isFalse();
        assertThat(store.byId("a1")).contains(ROSA);
        assertThat(store.credential("t")).contains(token);
        assertThat(store.byId("a2")).isEmpty();
        assertThat(store.credential("u")).isEmpty();
    }

    @Test
    void a_username_is_one_whatever_its_case_and_however_its_accents_were_typed() {
        assertThat(store.add(account("a1", "José"))).isTrue();
        assertThat(store.add(account("a2", "JOSE\u0301"))).isFalse();
        assertThat(store.byUsername("JOSÉ")).contains(account("a1", "José"));
        assertThat(store.byUsername("Jose")).isEmpty();
    }

    @Test
    void accounts_are_listed_by_username_whatever_its_case() {
        List.of("lee", "Rosa", "ana").forEach(username -> store.add(account(username, username)));
        assertThat(store.all()).extracting(Account::username).containsExactly("ana", "lee", "Rosa");
    }

    @Test
    void a_change_touches_only_its_own_fields_and_account() {
        store.add(ROSA);
        store.add(account("a2", "lee"));
        store.change("a1", new AccountChange("Rosa Cole", null, false, null));
        assertThat(store.byId("a1")).contains(new Account("a1", "Rosa", "Rosa Cole", "hash", false, false));
        store.change("a1", new AccountChange(null, "new", null, true));
        store.change("a1", new AccountChange(null, null, null, null));
        assertThat(store.all())
                .containsExactly(account("a2", "lee"), new Account("a1", "Rosa", "Rosa Cole", "new", false, true));
    }

    @Test
    void of_racing_accounts_with_one_username_one_is_added() throws Exception {
        assertThat(winners(racer -> store.add(account("a" + racer, "rosa")))).isEqualTo(1);
        assertThat(store.all()).hasSize(1);
    }

    @Test
    void of_racing_first_accounts_one_is_added() throws Exception {
        assertThat(winners(racer -> store.addFirst(account("a" + racer, "user" + racer))))
                .isEqualTo(1);
        assertThat(store.all()).hasSize(1);
    }

    @Test
    void no_account_is_first_after_another() {
        store.add(ROSA);
        assertThat(store.addFirst(account("a2", "lee"))).isFalse();
    }

    @Test
    void of_racing_removals_one_gets_the_credential() throws Exception {
        store.addCredential(credential("link", "a1", NOON, null));
        assertThat(winners(racer -> store.removeCredential("link"))).isEqualTo(1);
    }

    @Test
    void an_accounts_credentials_are_listed_oldest_first() {
        store.addCredential(credential("a", "a1", NOON.plusMillis(1), null));
        store.addCredential(credential("b", "a1", NOON, null));
        store.addCredential(credential("c", "a2", NOON, null));
        assertThat(store.credentialsOf("a1")).extracting(Credential::id).containsExactly("b", "a");
    }

    @Test
    void a_credential_is_extended_but_never_brought_back() {
        store.addCredential(credential("s", "a1", NOON, NOON));
        store.extendCredential("s", NOON.plusSeconds(9));
        assertThat(store.credential("s")).contains(credential("s", "a1", NOON, NOON.plusSeconds(9)));
        store.removeCredential("s");
        store.extendCredential("s", NOON.plusSeconds(99));
        assertThat(store.credential("s")).isEmpty();
    }

    @Test
    void only_expired_credentials_are_swept_away() {
        store.addCredential(credential("expired", "a1", NOON, NOON));
        store.addCredential(credential("live", "a1", NOON, NOON.plusMillis(1)));
        store.addCredential(credential("lasting", "a1", NOON, null));
        store.removeExpiredCredentials(NOON);
        assertThat(store.credentialsOf("a1")).extracting(Credential::id).containsExactlyInAnyOrder("live", "lasting");
    }

    private static int winners(IntPredicate attempt) throws Exception {
        CyclicBarrier start = new CyclicBarrier(RACERS);
        ExecutorService threads = Executors.newFixedThreadPool(RACERS);
        try {
            int won = 0;
            for (Future<Boolean> outcome : threads.invokeAll(
                    Collections.<Callable<Boolean>>nCopies(RACERS, () -> attempt.test(start.await())))) {
                won += outcome.get() ? 1 : 0;
            }
            return won;
        } finally {
            threads.shutdown();
        }
    }

    private static Account account(String id, String username) {
        return new Account(id, username, "Someone", "", false, false);
    }

    private static Credential credential(String id, String account, Instant created, Instant expires) {
        return new Credential(id, Kind.TOKEN, account, "Map feed", created, expires);
    }
}
