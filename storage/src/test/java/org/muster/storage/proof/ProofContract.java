package org.muster.storage.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import org.muster.domain.incident.closing.CloseIncident;
import org.muster.domain.refusal.Refused;
import org.muster.storage.Logs;
import org.muster.storage.Storage;
import org.muster.storage.keys.Keyring;
import org.muster.storage.keys.ServerKey;
import org.muster.storage.log.Head;
import org.muster.storage.migration.Migration;
import org.muster.storage.sqlite.SqliteStorage;

/** Checkpoints, and what they catch, in any store. The forgeries are made behind Muster's back. */
public abstract class ProofContract {
    protected static final String INCIDENT = Story.INCIDENT;
    private static final Duration NEVER = Duration.ofDays(1);

    private final Keyring keys = new Keyring(ServerKey.generate(), Set.of());
    private final Story story = Story.of(Form.FEMA);

    @AutoClose
    private Storage storage;

    private Notary notary;

    protected abstract Storage open();

    /** Puts these lines in the place of the incident's, numbered from 1. */
    protected abstract void overwrite(List<String> lines);

    protected abstract void dropCheckpoints();

    @BeforeEach
    void start() {
        storage = open();
        notary = new Notary(storage.log(), storage.checkpoints(), keys, Clock.systemUTC());
    }

    @Test
    void approvals_and_the_closing_are_signed_at_once_and_once_however_many_nodes_hear_of_them() {
        try (Checkpointer one = new Checkpointer(notary, storage.log(), NEVER);
                Checkpointer other = new Checkpointer(notary, storage.log(), NEVER)) {
            story.draft("a");
            story.approve("a");
            long approval = story.log().size();
            story.send(Role.DOCL, new CloseIncident(null));
            Logs.copy(story, storage.log());
            one.catchUp();
            other.catchUp();

            assertThat(checkpoints())
                    .extracting(Checkpoint::position, Checkpoint::occasion, Checkpoint::hash, Checkpoint::verifies)
                    .containsExactly(
                            tuple(
                                    approval,
                                    Occasion.APPROVAL,
                                    storage.log().entryAt(INCIDENT, approval).hash(),
                                    true),
                            tuple(
                                    approval + 1,
                                    Occasion.CLOSING,
                                    storage.log().head(INCIDENT).hash(),
                                    true));
            assertThat(storage.log().lastPosition(INCIDENT))
                    .isEqualTo(story.log().size());
        }
    }

    @Test
    void other_changes_are_signed_at_intervals_and_a_log_at_rest_is_left_alone() {
        Logs.copy(story, storage.log());
        try (Checkpointer running = new Checkpointer(notary, storage.log(), Duration.ofMillis(20))) {
            await().atMost(Duration.ofMinutes(1)).until(() -> checkpoints().size() == 1);
            story.draft("a");
            Logs.copy(story, storage.log());
            await().atMost(Duration.ofMinutes(1)).until(() -> checkpoints().size() == 2);
        }
        notary.signForExport(INCIDENT, Progress.UNWATCHED);
        new Checkpointer(notary, storage.log(), NEVER).close();

        assertThat(checkpoints())
                .map(Checkpoint::occasion)
                .containsExactlyInAnyOrder(Occasion.INTERVAL, Occasion.INTERVAL, Occasion.EXPORT);
    }

    @Test
    void an_untouched_record_is_whole() {
        signedStory();

        Audit audit = audit(notary);

        assertThat(audit.findings()).isEmpty();
        assertThat(audit.hash()).isEqualTo(storage.log().head(INCIDENT).hash());
        assertThat(audit.tally()).isEqualTo(new Witnesses.Tally(2, story.log().size(), 0));
    }

    @Test
    void each_forgery_is_caught_at_its_first_bad_position_and_is_never_exported() {
        List<String> lines = signedStory();
        for (Forgery forgery : Forgery.values()) {
            overwrite(forgery.of(lines));

            assertThat(findings(notary)).as(forgery.name()).containsExactly(forgery.code() + " " + forgery.position());
            assertThatThrownBy(() -> notary.signForExport(INCIDENT, Progress.UNWATCHED))
                    .hasMessageContaining("position " + forgery.position() + ",");
        }
    }

    @Test
    void a_change_to_any_one_event_is_pinned_on_that_event() {
        List<String> lines = signedStory();
        int approval = (int) checkpoints().get(0).position();
        for (int position : List.of(approval - 1, approval, approval + 1, lines.size())) {
            List<String> changed = new ArrayList<>(lines);
            changed.set(position - 1, Forgery.renamed(lines.get(position - 1)));
            overwrite(changed);

            assertThat(findings(notary)).containsExactly("event-changed " + position);
        }
    }

    @Test
    void a_record_that_is_rewritten_and_signed_with_another_key_is_caught() {
        List<String> forged = Forgery.EDIT_AND_CHAIN_AGAIN.of(signedStory());
        ServerKey forger = ServerKey.generate();
        List<Checkpoint> resigned = Forgery.signedAgain(checkpoints(), forged, forger);
        long first = resigned.get(0).position();
        overwrite(forged);

        replaceCheckpoints(resigned);
        assertThat(findings(notary)).containsExactly("checkpoint-by-other-key " + first);

        replaceCheckpoints(resigned.stream()
                .map(each -> new Checkpoint(
                        INCIDENT,
                        each.position(),
                        each.hash(),
                        each.time(),
                        each.occasion(),
                        keys.own().signer().encoded(),
                        each.signature()))
                .toList());
        assertThat(findings(notary)).containsExactly("checkpoint-forged " + first);

        replaceCheckpoints(List.of());
        assertThat(audit(notary).tally().unsignedApprovals()).isOne();
    }

    @Test
    void a_former_key_counts_once_the_operator_names_it() {
        signedStory();
        ServerKey replacement = ServerKey.generate();

        assertThat(findings(notaryWith(new Keyring(replacement, Set.of())))).hasSize(1);
        assertThat(findings(notaryWith(new Keyring(replacement, Set.of(keys.fingerprint())))))
                .isEmpty();
    }

    @Test
    void the_server_does_not_sign_on_top_of_a_rewritten_log() {
        List<String> lines = new ArrayList<>(signedStory());
        story.type("a", "More.");
        Logs.copy(story, storage.log());
        lines.add(new String(storage.log().entryAt(INCIDENT, lines.size() + 1).line(), UTF_8));
        overwrite(Forgery.EDIT_AND_CHAIN_AGAIN.of(lines));

        assertThatThrownBy(() -> notary.signChanges(INCIDENT)).isInstanceOf(Refused.class);
        assertThat(checkpoints()).hasSize(2);
    }

    @Test
    void checkpoints_are_read_in_order_across_pages_even_within_one_position() {
        Checkpoint model = Checkpoint.sign(keys.own(), INCIDENT, 1, Head.EMPTY.hash(), Story.START, Occasion.EXPORT);
        List<Checkpoint> many = IntStream.range(0, CheckpointStore.PAGE + 20)
                .mapToObj(i -> new Checkpoint(
                        INCIDENT,
                        i < CheckpointStore.PAGE + 10 ? 1 : i,
                        model.hash(),
                        model.time().plusMillis(i),
                        model.occasion(),
                        model.key(),
                        model.signature()))
                .toList();
        storage.checkpoints().addAll(many);

        assertThat(checkpoints()).isEqualTo(many);
        assertThat(storage.checkpoints().scan(INCIDENT, 1)).hasSize(CheckpointStore.PAGE + 10);
        assertThat(storage.checkpoints().last(INCIDENT, Long.MAX_VALUE)).contains(many.get(many.size() - 1));
        assertThat(storage.checkpoints().lastImport(INCIDENT)).isEmpty();
        assertThat(storage.checkpoints().incidents()).containsExactly(INCIDENT);
    }

    @Test
    void a_migration_takes_the_checkpoints_there_and_back(@TempDir Path folder) {
        signedStory();
        List<Checkpoint> signed = checkpoints();
        try (Storage other = SqliteStorage.open(folder)) {
            Migration.run(storage, other);
            dropCheckpoints();
            Migration.run(other, storage);
        }

        assertThat(checkpoints()).isEqualTo(signed);
    }

    /** An approval with its checkpoint, and one more event with its own. */
    private List<String> signedStory() {
        try (Checkpointer running = new Checkpointer(notary, storage.log(), NEVER)) {
            story.draft("a");
            story.approve("a");
            story.type("a", " Mop up.");
            Logs.copy(story, storage.log());
            running.catchUp();
            notary.signChanges(INCIDENT);
        }
        return storage.log().lines(INCIDENT, 0, Long.MAX_VALUE, 1000).stream()
                .map(line -> new String(line, UTF_8))
                .toList();
    }

    private void replaceCheckpoints(List<Checkpoint> checkpoints) {
        dropCheckpoints();
        storage.checkpoints().add(checkpoints);
    }

    private List<Checkpoint> checkpoints() {
        return StreamSupport.stream(
                        storage.checkpoints().scan(INCIDENT, Long.MAX_VALUE).spliterator(), false)
                .toList();
    }

    private Notary notaryWith(Keyring ring) {
        return new Notary(storage.log(), storage.checkpoints(), ring, Clock.systemUTC());
    }

    private static Audit audit(Notary notary) {
        return notary.audit(INCIDENT, Progress.UNWATCHED);
    }

    private static List<String> findings(Notary notary) {
        return audit(notary).findings().stream()
                .map(found -> found.code() + " " + found.args().get("position"))
                .toList();
    }
}
