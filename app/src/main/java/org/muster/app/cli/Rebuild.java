package org.muster.app.cli;

import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.query.search.Search;
import org.muster.storage.Storage;
import org.muster.storage.log.Chain;
import org.muster.storage.log.EventLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** Drops every view and builds it again from the log. */
@Command(name = "rebuild", description = "Checks each log's hash chain, and builds every view again from it.")
public final class Rebuild implements Callable<Integer> {
    @Mixin
    private final StorageOptions options = new StorageOptions();

    @Override
    public Integer call() {
        try (Storage storage = options.openExisting()) {
            EventLog log = storage.log();
            List<String> incidents = log.incidents();
            for (String incident : incidents) {
                OptionalLong broken = Chain.firstBreak(log, incident);
                if (broken.isPresent()) {
                    System.err.printf(
                            "The log of %s is broken at position %d: that event or the one before it was changed or removed. No view was rebuilt.%n",
                            incident, broken.getAsLong());
                    return ExitCode.SOFTWARE;
                }
            }
            storage.views().clear();
            Projections projections = new Projections(log, storage.views());
            Search search = new Search(new Gate(projections), projections, log, storage.views());
            for (String incident : incidents) {
                long events = projections.saveAll(incident, period -> search.prepare(incident, period));
                System.out.printf("%s: rebuilt from %d events.%n", incident, events);
            }
            System.out.printf("Incidents rebuilt: %d.%n", incidents.size());
            return ExitCode.OK;
        }
    }
}
