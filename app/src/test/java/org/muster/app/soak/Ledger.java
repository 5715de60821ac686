package org.muster.app.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.muster.app.soak.Tally.Count;

/** All that was sent to one incident, and what the server said to it. */
final class Ledger {
    private final Tally tally;
    private final Map<String, Errand> sent = new LinkedHashMap<>();
    private final Set<String> repeated = new HashSet<>();
    private final Map<String, Reply> replies = new HashMap<>();
    private int acknowledged;
    private int sentBeforeLastKill;
    private int resentTwice;

    Ledger(Tally tally) {
        this.tally = tally;
    }

    /** Notes an errand before it leaves. False if it is not the first of its id, and must stay unsent. */
    synchronized boolean open(Errand errand) {
        return sent.putIfAbsent(errand.id(), errand) == null;
    }

    synchronized void repeating(Errand errand) {
        repeated.add(errand.id());
        tally.add(Count.RESENDS, 1);
    }

    synchronized void answered(Errand errand, Reply reply) {
        assertThat(reply.refusal())
                .as("the refusal of %s", errand)
                .isNotIn("server-fault", "storage-unavailable", "command-id-reused");
        Reply earlier = replies.put(errand.id(), reply);
        if (earlier != null && earlier.accepted()) {
            assertThat(reply).as("the answer to a resend of %s", errand).isEqualTo(earlier);
        } else if (reply.accepted()) {
            acknowledged++;
            tally.accepted(errand.command());
        } else {
            tally.add(Count.REFUSALS, 1);
        }
    }

    synchronized int acknowledged() {
        return acknowledged;
    }

    synchronized List<Errand> errands() {
        return List.copyOf(sent.values());
    }

    /** Called once after each kill: the errands of the server's last two lives. */
    synchronized List<Errand> dueAgain() {
        List<Errand> due = errands().subList(resentTwice, sent.size());
        resentTwice = sentBeforeLastKill;
        sentBeforeLastKill = sent.size();
        return due;
    }

    synchronized Optional<Errand> errand(String id) {
        return Optional.ofNullable(sent.get(id));
    }

    synchronized Optional<Reply> reply(Errand errand) {
        return Optional.ofNullable(replies.get(errand.id()));
    }

    /** Each copy of a refused command is decided afresh, and one on a dropped socket may be decided last. */
    synchronized boolean wasRepeated(Errand errand) {
        return repeated.contains(errand.id());
    }
}
