package org.muster.app.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.muster.app.soak.Tally.Count;
import org.muster.app.soak.model.Decision;
import org.muster.app.soak.model.Folded;
import org.muster.app.soak.model.Mirror;
import org.muster.app.soak.model.Staffer;
import org.muster.domain.decision.Fact;
import org.muster.domain.log.Recorded;
import org.muster.storage.log.Entry;

/** Holds an incident's log against its ledger, and decides each command in it again. */
final class Referee {
    private final Mirror mirror;
    private final Ledger ledger;
    private final List<Staffer> cast;
    private final Tally tally;
    private final Map<String, Entry> lastEvents = new HashMap<>();
    private Folded judged = Folded.NOTHING;

    Referee(Mirror mirror, Ledger ledger, List<Staffer> cast, Tally tally) {
        this.mirror = mirror;
        this.ledger = ledger;
        this.cast = cast;
        this.tally = tally;
    }

    /** The mirror must have the whole log, and no command may be under way. */
    void check() {
        List<Entry> command = new ArrayList<>();
        for (Entry entry : mirror.after(judged.position())) {
            if (!command.isEmpty() && !command.get(0).origin().equals(entry.origin())) {
                checkCommand(command);
                command.clear();
            }
            command.add(entry);
        }
        if (!command.isEmpty()) {
            checkCommand(command);
        }
        ledger.errands().forEach(errand -> ledger.reply(errand).ifPresent(reply -> checkReply(errand, reply)));
    }

    boolean isInTheLog(Errand errand) {
        return lastEvents.containsKey(errand.id());
    }

    private void checkCommand(List<Entry> events) {
        Entry last = events.get(events.size() - 1);
        String id = Errand.idOf(events);
        Errand errand = ledger.errand(id).orElseThrow(() -> new AssertionError("Nobody sent " + last.json()));
        if (lastEvents.put(id, last) != null) {
            fail("Doubled at position %d: %s", last.position(), errand);
        }
        Decision again = new Decision(
                mirror,
                judged,
                cast,
                errand.sender().caller(),
                last.recorded().stamp().time(),
                errand.unlessSignedAfter());
        List<Recorded> logged = events.stream().map(Entry::recorded).toList();
        assertThat(logged.stream()
                        .map(each -> new Fact(each.subject().list(), each.event()))
                        .toList())
                .as("the events up to position %d, of %s", last.position(), errand)
                .isEqualTo(again.factsOf(errand.command()));
        logged.forEach(each -> judged = judged.evolve(each));
        tally.add(Count.COMMANDS_IN_THE_LOG, 1);
        tally.add(Count.EVENTS, events.size());
    }

    private void checkReply(Errand errand, Reply reply) {
        Entry last = lastEvents.get(errand.id());
        if (reply.accepted() && (last == null || !reply.describes(last))) {
            fail("Acknowledged as %s, but not in the log there: %s", reply.ack(), errand);
        }
        if (!reply.accepted() && last != null && !ledger.wasRepeated(errand)) {
            fail("Refused as %s, but in the log at %d: %s", reply.refusal(), last.position(), errand);
        }
    }
}
