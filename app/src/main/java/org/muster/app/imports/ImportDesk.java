package org.muster.app.imports;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.muster.app.server.Settings;
import org.muster.command.imports.ImportLimits;
import org.muster.command.imports.Upload;
import org.muster.command.intake.Order;
import org.muster.command.writing.CommandService;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.decision.Command;
import org.muster.domain.form.Form;
import org.muster.domain.log.Event;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refused;
import org.muster.query.projection.Projected;
import org.muster.query.reading.Gate;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;
import org.springframework.stereotype.Component;

/** What every import does: admit the sender, take the file, and commit what it comes to. */
@Component
final class ImportDesk {
    /** Where an import's events lie in the log: past {@code decidedAt}, whose state they were decided on, up to {@code last}. */
    record Commit(long decidedAt, long last) {}

    private final Gate gate;
    private final CommandService commands;
    private final EventLog log;
    private final Turns turns;

    ImportDesk(Gate gate, CommandService commands, EventLog log, Settings settings) {
        this.gate = gate;
        this.commands = commands;
        this.log = log;
        this.turns = new Turns(new ImportLimits(
                settings.traffic().uploadBytes(), settings.traffic().fileRows()));
    }

    /** The incident's form, if the caller may import into it. */
    Form admit(Caller caller, String incident) {
        return gate.admit(caller, incident, Permission.EDIT).form();
    }

    <T> T take(InputStream body, Function<Upload, T> work) throws IOException {
        return turns.take(body, work);
    }

    /**
     * Commits an import, unless it would change nothing. The writer merges the file into the state as it then is, so an
     * edit that lands meanwhile is kept. A merge is a pure function, so the same state gives a report of just that merge.
     */
    Optional<Commit> commit(Caller caller, String incident, Command command) {
        Order order = Order.of(incident, caller, UUID.randomUUID().toString(), command);
        long decidedAt = log.lastPosition(incident);
        long last;
        try {
            last = commands.execute(order).position();
        } catch (Refused refused) {
            if (refused.refusal().cause() == Reason.UNCHANGED) {
                return Optional.empty();
            }
            throw refused;
        }
        while (!log.entryAt(incident, decidedAt + 1).origin().equals(order.origin())) {
            decidedAt++;
        }
        return Optional.of(new Commit(decidedAt, last));
    }

    /** The state that a commit was decided on, from a view that was read before it and the stream's events since. */
    <S> S decidedOn(Commit commit, Projected<S> seen, Scope stream, S empty, BiFunction<S, Event, S> evolve) {
        S state = seen.state().orElse(empty);
        for (Entry missed : log.scan(stream, seen.position(), commit.decidedAt())) {
            state = evolve.apply(state, missed.recorded().event());
        }
        return state;
    }
}
