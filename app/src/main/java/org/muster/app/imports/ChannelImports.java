package org.muster.app.imports;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.muster.app.imports.ImportDesk.Commit;
import org.muster.app.server.Settings;
import org.muster.command.imports.channels.ChannelsFile;
import org.muster.command.imports.channels.ChannelsReport;
import org.muster.domain.access.Caller;
import org.muster.domain.input.Limits;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.radio.RadioPlan;
import org.muster.query.projection.Projected;
import org.muster.query.projection.Projections;
import org.muster.storage.log.Scope;
import org.muster.storage.log.Streams;
import org.springframework.stereotype.Component;

/** Previews a radio plan's file, or imports it whole. */
@Component
final class ChannelImports {
    private final ImportDesk desk;
    private final Projections projections;
    private final Limits limits;

    ChannelImports(ImportDesk desk, Projections projections, Settings settings) {
        this.desk = desk;
        this.projections = projections;
        this.limits = settings.limits();
    }

    ChannelsReport run(Caller caller, String incident, ImportOptions options, InputStream body) throws IOException {
        desk.admit(caller, incident);
        boolean dryRun = options.dryRun();
        return desk.take(body, upload -> {
            ChannelsFile file = new ChannelsFile(upload, options.choices(), limits);
            Projected<RadioPlan> seen = projections.radioPlan(incident);
            Optional<Commit> commit =
                    dryRun ? Optional.empty() : desk.commit(caller, incident, file.command(options.name()));
            if (commit.isEmpty()) {
                return file.report(projections.radioPlan(incident).state().orElse(RadioPlan.EMPTY), null);
            }
            RadioPlan before = desk.decidedOn(
                    commit.get(),
                    seen,
                    Scope.stream(incident, Streams.RADIO),
                    RadioPlan.EMPTY,
                    (plan, event) -> plan.evolve((RadioEvent) event));
            return file.report(before, commit.get().last());
        });
    }
}
