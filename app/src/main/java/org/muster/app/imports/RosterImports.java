package org.muster.app.imports;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import org.muster.app.server.Settings;
import org.muster.command.imports.roster.RosterFile;
import org.muster.command.imports.roster.RosterReader;
import org.muster.command.imports.roster.RosterReport;
import org.muster.command.imports.table.Choices;
import org.muster.domain.access.Caller;
import org.muster.domain.form.Form;
import org.muster.domain.roster.Roster;
import org.muster.query.projection.Projections;
import org.springframework.stereotype.Component;

/** Previews a roster file, or imports it whole. */
@Component
public final class RosterImports {
    private final ImportDesk desk;
    private final Projections projections;
    private final RosterReader reader;

    RosterImports(ImportDesk desk, Projections projections, Settings settings) {
        this.desk = desk;
        this.projections = projections;
        this.reader = new RosterReader(settings.limits());
    }

    /** Imports a file as its own headings say. */
    public RosterReport commit(Caller caller, String incident, String name, InputStream body) throws IOException {
        return run(caller, incident, new ImportOptions(Map.of("name", name)), body);
    }

    /** The writer merges the rows again, so that an edit which lands meanwhile is kept. */
    RosterReport run(Caller caller, String incident, ImportOptions options, InputStream body) throws IOException {
        Form form = desk.admit(caller, incident);
        boolean dryRun = options.dryRun();
        Choices choices = options.choices();
        return desk.take(body, upload -> {
            RosterFile file = reader.read(upload, choices, form);
            Roster before = roster(incident);
            Optional<Long> position =
                    dryRun ? Optional.empty() : desk.commit(caller, incident, file.command(options.name()));
            return position.map(last -> file.preview(before, form).committedAt(last))
                    .orElseGet(() -> file.preview(roster(incident), form));
        });
    }

    private Roster roster(String incident) {
        return projections.roster(incident).state().orElse(Roster.EMPTY);
    }
}
