package org.muster.storage.migration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.muster.storage.Storage;
import org.muster.storage.StorageException;
import org.muster.storage.log.Chain;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Head;
import org.muster.storage.log.PositionTaken;
import org.muster.storage.log.Scope;

/**
 * Brings a target level with a source. The target must hold an earlier state of the source, or nothing. Every step
 * leaves it so, which is why a migration that was cut short can simply be run again.
 */
public final class Migration {
    private static final int EVENTS_PER_COMMIT = 500;

    private final EventLog source;
    private final EventLog target;

    private Migration(EventLog source, EventLog target) {
        this.source = source;
        this.target = target;
    }

    /** Returns each incident's head, which is then the same on both sides. Views are built again as they are read. */
    public static Map<String, Head> run(Storage source, Storage target) {
        Migration logs = new Migration(source.log(), target.log());
        AccountMigration accounts = new AccountMigration(source.accounts(), target.accounts());
        Map<String, Head> heads = Chain.verifiedHeads(source.log(), "the source");
        Chain.verifiedHeads(target.log(), "the target").forEach(logs::requireShared);
        accounts.requireShared();

        accounts.copy();
        // First, since they are what keeps an unfinished import out of sight.
        source.checkpoints()
                .incidents()
                .forEach(incident ->
                        target.checkpoints().addAll(source.checkpoints().scan(incident, Long.MAX_VALUE)));
        heads.forEach(logs::copy);
        heads.keySet().forEach(new GrantMigration(source.grants(), target.grants())::copy);

        Map<String, Head> copied = Chain.verifiedHeads(target.log(), "the target");
        Map<String, Head> sourceNow =
                source.log().incidents().stream().collect(Collectors.toMap(incident -> incident, source.log()::head));
        if (!copied.equals(sourceNow)) {
            throw new StorageException("A log changed during the migration; stop every server, and run it again.");
        }
        return copied;
    }

    /** One equal hash shows that everything before it is equal too. */
    private void requireShared(String incident, Head inTarget) {
        long last = source.lastPosition(incident);
        long common = Math.min(last, inTarget.position());
        if (common == 0 || !hashAt(source, incident, common).equals(hashAt(target, incident, common))) {
            throw new StorageException(
                    "The target has a history of " + incident + " that the source does not; migrate to an empty one.");
        }
        if (inTarget.position() > last) {
            throw new StorageException(
                    "The target has later events of " + incident + " than the source; check the direction in --to.");
        }
    }

    /** A commit ends only where a command does: a resend is answered from its events, so half of them would pass for all. */
    private void copy(String incident, Head head) {
        List<Entry> commit = new ArrayList<>();
        for (Entry entry : source.scan(Scope.all(incident), target.lastPosition(incident), head.position())) {
            if (commit.size() >= EVENTS_PER_COMMIT
                    && !entry.origin().equals(commit.get(commit.size() - 1).origin())) {
                append(commit);
                commit = new ArrayList<>();
            }
            commit.add(entry);
        }
        if (!commit.isEmpty()) {
            append(commit);
        }
    }

    private void append(List<Entry> commit) {
        try {
            target.append(commit);
        } catch (PositionTaken e) {
            throw new StorageException("Something else is writing to the target; stop it, and migrate again.", e);
        }
    }

    private static String hashAt(EventLog log, String incident, long position) {
        return log.entryAt(incident, position).hash();
    }
}
