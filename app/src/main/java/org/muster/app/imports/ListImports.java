package org.muster.app.imports;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import org.muster.app.imports.ImportDesk.Commit;
import org.muster.app.server.Settings;
import org.muster.command.imports.lists.ListsFile;
import org.muster.command.imports.lists.ListsReader;
import org.muster.command.imports.table.Choices;
import org.muster.domain.access.Caller;
import org.muster.domain.decision.Fact;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;
import org.muster.domain.list.importing.ImportLists;
import org.muster.domain.list.importing.MergedList;
import org.muster.domain.log.Stamp;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.query.projection.Moment;
import org.muster.query.projection.Moments;
import org.muster.query.projection.Projections;
import org.springframework.stereotype.Component;

/** Previews a file of assignment lists, or imports it whole into a period. */
@Component
final class ListImports {
    private final ImportDesk desk;
    private final Projections projections;
    private final Moments moments;
    private final Limits limits;

    ListImports(ImportDesk desk, Projections projections, Moments moments, Settings settings) {
        this.desk = desk;
        this.projections = projections;
        this.moments = moments;
        this.limits = settings.limits();
    }

    ListsReport run(Caller caller, String incident, ImportOptions options, InputStream body) throws IOException {
        Form form = desk.admit(caller, incident);
        boolean dryRun = options.dryRun();
        Choices choices = options.choices();
        String period = options.required("period");
        if (!projections.periods(incident).containsKey(period)) {
            throw Reason.NO_SUCH_PERIOD.refuse(period);
        }
        return desk.take(body, upload -> {
            Moment seen = moments.now(incident, period);
            ListsFile file = new ListsReader(limits)
                    .read(upload, choices, form, seen.period().heading(seen.incident()));
            ImportLists command = file.command(period, options.name()).previewedAt(options.position("previewedAt"));
            if (dryRun) {
                return foreseen(caller, file, command, seen);
            }
            return desk.commit(caller, incident, command)
                    .map(commit -> committed(file, command, seen, commit))
                    .orElseGet(() -> foreseen(caller, file, command, moments.now(incident, period)));
        });
    }

    private ListsReport foreseen(Caller caller, ListsFile file, ImportLists command, Moment before) {
        List<MergedList> merged = command.merged(before.period(), before.sources());
        Stamp stamp = new Stamp(before.position(), Instant.now(), caller.actor());
        Period period = Fact.foreseen(before.period(), command.facts(before.period(), merged, limits), stamp);
        Moment after = new Moment(before.incidentId(), before.position(), before.incident(), period, before.sources());
        return ListsReport.of(file, merged, before, after, null);
    }

    private ListsReport committed(ListsFile file, ImportLists command, Moment seen, Commit commit) {
        Moment before = at(commit.decidedAt(), seen);
        Moment after = at(commit.last(), moments.now(seen.incidentId(), command.period()));
        return ListsReport.of(file, command.merged(before.period(), before.sources()), before, after, commit.last());
    }

    /** The moment at hand will do, unless someone else has written between it and that position. */
    private Moment at(long position, Moment atHand) {
        return atHand.position() == position
                ? atHand
                : moments.at(atHand.incidentId(), atHand.period().id(), position);
    }
}
