package org.muster.app.imports;

import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import org.muster.app.server.Settings;
import org.muster.app.server.Traffic;
import org.muster.command.imports.ImportLimits;
import org.muster.command.imports.roster.RosterFile;
import org.muster.command.imports.roster.RosterReader;
import org.muster.command.imports.roster.RosterReport;
import org.muster.command.intake.Order;
import org.muster.command.writing.Ack;
import org.muster.command.writing.CommandService;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.form.Form;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refused;
import org.muster.domain.roster.Roster;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.springframework.stereotype.Component;

/** Previews a roster file, or imports it whole. */
@Component
public final class RosterImports {
    private final Gate gate;
    private final Projections projections;
    private final CommandService commands;
    private final RosterReader reader;

    RosterImports(Gate gate, Projections projections, CommandService commands, Settings settings) {
        this.gate = gate;
        this.projections = projections;
        this.commands = commands;
        Traffic traffic = settings.traffic();
        this.reader = new RosterReader(new ImportLimits(traffic.uploadBytes(), traffic.fileRows()), settings.limits());
    }

    public RosterReport preview(Caller caller, String incident, InputStream body) throws IOException {
        Form form = gate.admit(caller, incident, Permission.EDIT).form();
        return reader.read(bytes(body), form).preview(roster(incident), form);
    }

    /** The writer merges the rows again, so that an edit which lands meanwhile is kept. */
    public RosterReport commit(Caller caller, String incident, String name, InputStream body) throws IOException {
        Form form = gate.admit(caller, incident, Permission.EDIT).form();
        RosterFile file = reader.read(bytes(body), form);
        Roster before = roster(incident);
        try {
            Ack ack = commands.execute(
                    Order.of(incident, caller, UUID.randomUUID().toString(), file.command(name)));
            return file.preview(before, form).committedAt(ack.position());
        } catch (Refused refused) {
            if (refused.refusal().cause() == Reason.UNCHANGED) {
                return file.preview(roster(incident), form);
            }
            throw refused;
        }
    }

    /** One byte past the limit is enough for the reader to refuse the file. */
    private byte[] bytes(InputStream body) throws IOException {
        return body.readNBytes(
                (int) Math.min(Integer.MAX_VALUE, reader.fileLimits().bytes() + 1L));
    }

    private Roster roster(String incident) {
        return projections.roster(incident).state().orElse(Roster.EMPTY);
    }
}
