package org.muster.app.imports;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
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
import org.muster.query.projection.Moment;
import org.muster.query.reading.Lists;
import org.muster.query.reading.Selection;
import org.springframework.stereotype.Component;

/** Previews a file of assignment lists, or imports it whole into a period. */
@Component
final class ListImports {
    private final ImportDesk desk;
    private final Lists lists;
    private final Limits limits;

    ListImports(ImportDesk desk, Lists lists, Settings settings) {
        this.desk = desk;
        this.lists = lists;
        this.limits = settings.limits();
    }

    ListsReport run(Caller caller, String incident, ImportOptions options, InputStream body) throws IOException {
        Form form = desk.admit(caller, incident);
        boolean dryRun = options.dryRun();
        Choices choices = options.choices();
        String period = options.required("period");
        Moment opened = now(caller, incident, period);
        return desk.take(body, upload -> {
            ListsFile file = new ListsReader(limits)
                    .read(upload, choices, form, opened.period().heading(opened.incident()));
            ImportLists command = file.command(period, options.name()).previewedAt(options.position("previewedAt"));

            Moment before = now(caller, incident, period);
            List<MergedList> merged = command.merged(before.period(), before.sources());
            Stamp stamp = new Stamp(before.position(), Instant.now(), caller.actor());
            Period after = Fact.foreseen(before.period(), command.facts(before.period(), merged, limits), stamp);
            Moment foreseen = new Moment(incident, before.position(), before.incident(), after, before.sources());
            Optional<Long> position = dryRun ? Optional.empty() : desk.commit(caller, incident, command);
            return ListsReport.of(file, merged, before, foreseen, position.orElse(null));
        });
    }

    private Moment now(Caller caller, String incident, String period) {
        return lists.plan(caller, incident, period, Selection.NOW).moment();
    }
}
