package org.muster.app.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.app.server.CannotStart;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.query.search.Search;
import org.muster.storage.Storage;
import org.muster.storage.log.Chain;
import org.muster.storage.log.EventLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Drops every view and builds it again from the log. */
@Command(name = "rebuild", description = "Checks each log's hash chain, and builds every view again from it.")
public final class Rebuild implements Runnable {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private final StorageOptions options = new StorageOptions();

    @Override
    public void run() {
        Terminal out = new Terminal(command);
        try (Storage storage = options.openExisting()) {
            EventLog log = storage.log();
            List<String> incidents = log.incidents();
            for (String incident : incidents) {
                Chain.firstBreak(log, incident).ifPresent(position -> {
                    throw new CannotStart(
                            "The log of %s is broken at position %d: that event or the one before it was changed or removed. No view was rebuilt."
                                    .formatted(incident, position));
                });
            }
            storage.views().clear();
            Projections projections = new Projections(log, storage.views());
            Search search = new Search(new Gate(projections), projections, log, storage.views());
            for (String incident : incidents) {
                long events = projections.saveAll(incident, period -> search.prepare(incident, period));
                out.say("%s: rebuilt from %d events.", incident, events);
            }
            out.say("Incidents rebuilt: %d.", incidents.size());
        }
    }
}
