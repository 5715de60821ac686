package org.muster.app.imports;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import org.muster.app.imports.ImportDesk.Commit;
import org.muster.app.server.Settings;
import org.muster.command.imports.roster.RosterFile;
import org.muster.command.imports.roster.RosterReader;
import org.muster.command.imports.roster.RosterReport;
import org.muster.command.imports.table.Choices;
import org.muster.domain.access.Caller;
import org.muster.domain.form.Form;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent;
import org.muster.query.projection.Projected;
import org.muster.query.projection.Projections;
import org.muster.storage.log.Scope;
import org.muster.storage.log.Streams;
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

    RosterReport run(Caller caller, String incident, ImportOptions options, InputStream body) throws IOException {
        Form form = desk.admit(caller, incident);
        boolean dryRun = options.dryRun();
        Choices choices = options.choices();
        return desk.take(body, upload -> {
            RosterFile file = reader.read(upload, choices, form);
            Projected<Roster> seen = projections.roster(incident);
            Optional<Commit> commit =
                    dryRun ? Optional.empty() : desk.commit(caller, incident, file.command(options.name()));
            if (commit.isEmpty()) {
                return file.preview(projections.roster(incident).state().orElse(Roster.EMPTY), form);
            }
            Roster before = desk.decidedOn(
                    commit.get(),
                    seen,
                    Scope.stream(incident, Streams.ROSTER),
                    Roster.EMPTY,
                    (roster, event) -> roster.evolve((RosterEvent) event));
            return file.preview(before, form).committedAt(commit.get().last());
        });
    }
}
