package org.muster.app.imports;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.UUID;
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
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refused;
import org.muster.query.reading.Gate;
import org.springframework.stereotype.Component;

/** What every import does: admit the sender, take the file, and commit what it comes to. */
@Component
final class ImportDesk {
    private final Gate gate;
    private final CommandService commands;
    private final Turns turns;

    ImportDesk(Gate gate, CommandService commands, Settings settings) {
        this.gate = gate;
        this.commands = commands;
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

    /** The position of the import's last event, or nothing if it would have changed nothing. */
    Optional<Long> commit(Caller caller, String incident, Command command) {
        try {
            return Optional.of(commands.execute(
                            Order.of(incident, caller, UUID.randomUUID().toString(), command))
                    .position());
        } catch (Refused refused) {
            if (refused.refusal().cause() == Reason.UNCHANGED) {
                return Optional.empty();
            }
            throw refused;
        }
    }
}
