package org.muster.storage.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.domain.Story;
import org.muster.domain.form.Form;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.storage.Intercepted;
import org.muster.storage.Storage;
import org.muster.storage.StorageException;
import org.muster.storage.accounts.Account;
import org.muster.storage.accounts.AccountChange;
import org.muster.storage.accounts.Credential;
import org.muster.storage.grants.Grant;
import org.muster.storage.grants.GrantStoreContract;
import org.muster.storage.log.Entry;
import org.muster.storage.log.Head;
import org.muster.storage.log.Origin;
import org.muster.storage.log.Scope;
import org.muster.storage.mongo.TestMongo;
import org.muster.storage.sqlite.SqliteStorage;

class MigrationTest {
    private static final Account ROSA = new Account("a1", "rosa", "Rosa Vega", "hash", true, false);
    private static final Credential TOKEN =
            new Credential("t1", Credential.Kind.TOKEN, "a1", "radio", Story.START, null);
    private static final int EVENTS_PER_COMMAND = 7;

    @AutoClose
    private final TestMongo mongo = new TestMongo();

    private Storage laptop;
    private Storage agency;

    @BeforeEach
    void open(@TempDir Path folder) {
        laptop = SqliteStorage.open(folder);
        agency = mongo.open();
        laptop.accounts().add(ROSA);
        laptop.accounts().addCredential(TOKEN);
        write(laptop, "cedar", 160, "Ñandú");
        write(laptop, "birch", 1, "Birch");
    }

    @AfterEach
    void close() {
        laptop.close();
        agency.close();
    }

    private static void write(Storage storage, String incident, int commands, String by) {
        Recorded sample = Story.of(Form.FEMA).log().get(0);
        Head head = storage.log().head(incident);
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < commands * EVENTS_PER_COMMAND; i++) {
            Stamp stamp = new Stamp(head.position() + 1, Story.START, new Actor("a1", by));
            Origin origin = new Origin("c" + head.position() / EVENTS_PER_COMMAND, "0".repeat(32));
            entries.add(Entry.seal(incident, new Recorded(stamp, sample.subject(), sample.event()), origin, head));
            head = entries.get(i).asHead();
        }
        storage.log().append(entries);
    }

    private static List<Object> contents(Storage storage) {
        List<Object> contents = new ArrayList<>(storage.accounts().all());
        contents.addAll(storage.accounts().credentialsOf(ROSA.id()));
        for (String incident : storage.log().incidents()) {
            storage.log().scan(Scope.all(incident), 0, Long.MAX_VALUE).forEach(entry -> contents.add(entry.json()));
        }
        return contents;
    }

    private void assertRefused(Storage source, Storage target, String why) {
        List<Object> before = contents(target);
        assertThatThrownBy(() -> Migration.run(source, target))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining(why);
        assertThat(contents(target)).isEqualTo(before);
    }

    @Test
    void printed_codes_go_on_working_and_one_revoked_since_an_earlier_migration_stays_revoked() {
        Grant kept = GrantStoreContract.link("kept", "cedar", 60);
        laptop.grants().add(kept);
        laptop.grants().add(GrantStoreContract.link("lost", "cedar", 90));
        Migration.run(laptop, agency);
        laptop.grants().revoke("lost", new Grant.Revocation(kept.issuedBy(), kept.created()));
        Migration.run(laptop, agency);

        assertThat(agency.grants().expiringAfter("cedar", kept.created()))
                .containsExactly(kept, laptop.grants().find("lost").orElseThrow());
    }

    @Test
    void everything_goes_to_mongodb_and_back_byte_for_byte(@TempDir Path another) {
        assertThat(Migration.run(laptop, agency))
                .containsEntry("cedar", laptop.log().head("cedar"));
        try (Storage second = SqliteStorage.open(another)) {
            Migration.run(agency, second);

            assertThat(contents(laptop))
                    .hasSize(2 + 161 * EVENTS_PER_COMMAND)
                    .isEqualTo(contents(agency))
                    .isEqualTo(contents(second));
        }
    }

    @Test
    void the_first_folder_catches_up_and_what_was_revoked_meanwhile_stays_revoked() {
        Migration.run(laptop, agency);
        write(agency, "cedar", 2, "Later");
        agency.accounts().removeCredential(TOKEN.id());
        agency.accounts().change(ROSA.id(), new AccountChange(null, "new hash", null, true));
        assertRefused(laptop, agency, "later events of cedar");

        Migration.run(agency, laptop);

        assertThat(contents(laptop)).isEqualTo(contents(agency)).doesNotContain(TOKEN, ROSA);
    }

    @Test
    void an_interrupted_migration_leaves_whole_commands_and_can_be_run_again() {
        AtomicInteger appends = new AtomicInteger();
        Storage failing = Intercepted.storage(agency, method -> {
            if (method.equals("append") && appends.incrementAndGet() == 3) {
                throw new StorageException("The network went.");
            }
        });
        assertThatThrownBy(() -> Migration.run(laptop, failing)).hasMessage("The network went.");
        long reached = agency.log().lastPosition("cedar");
        assertThat(reached).isStrictlyBetween(0L, laptop.log().lastPosition("cedar"));
        assertThat(reached % EVENTS_PER_COMMAND).isZero();

        Migration.run(laptop, agency);

        assertThat(contents(agency)).isEqualTo(contents(laptop));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cedar", "aspen"})
    void a_target_with_another_history_is_left_untouched(String incident) {
        write(agency, incident, 1, "Someone else");

        assertRefused(laptop, agency, "a history of " + incident);
    }

    @Test
    void a_namesake_in_the_target_is_not_taken_for_the_same_person() {
        agency.accounts().add(new Account("other", "Rosa", "Rosa Díaz", "", false, false));

        assertRefused(laptop, agency, "account \"Rosa\" of its own");
    }

    @Test
    void a_source_that_is_still_being_written_is_not_called_migrated() {
        AtomicBoolean written = new AtomicBoolean();
        Storage slow = Intercepted.storage(agency, method -> {
            if (method.equals("append") && !written.getAndSet(true)) {
                write(laptop, "birch", 1, "Late");
            }
        });

        assertThatThrownBy(() -> Migration.run(laptop, slow)).hasMessageContaining("changed during the migration");
    }
}
