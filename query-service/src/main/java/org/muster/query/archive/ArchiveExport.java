package org.muster.query.archive;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.muster.domain.list.Issue;
import org.muster.query.history.HistoryRows;
import org.muster.query.printing.PrintOptions;
import org.muster.query.printing.Printer;
import org.muster.query.printing.Sheet;
import org.muster.query.printing.Sheets;
import org.muster.query.projection.Moment;
import org.muster.query.projection.Moments;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.query.reading.Lists;
import org.muster.query.reading.Shown;
import org.muster.query.spreadsheet.Language;
import org.muster.query.spreadsheet.Spreadsheet;
import org.muster.query.spreadsheet.SpreadsheetFormat;
import org.muster.storage.archive.ArchiveWriter;
import org.muster.storage.archive.Layout;
import org.muster.storage.archive.Manifest;
import org.muster.storage.keys.ServerKey;
import org.muster.storage.log.EventLog;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.CheckpointStore;
import org.muster.storage.proof.Notary;
import org.muster.storage.proof.Progress;

/** Streams an incident as it stands at one signed position. The caller has authorised it. */
public final class ArchiveExport {
    private final EventLog log;
    private final CheckpointStore checkpoints;
    private final Projections projections;
    private final Moments moments;
    private final Lists lists;
    private final ServerKey key;
    private final Printer printer = new Printer();

    public ArchiveExport(EventLog log, CheckpointStore checkpoints, Projections projections, ServerKey key) {
        this.log = log;
        this.checkpoints = checkpoints;
        this.projections = projections;
        this.moments = new Moments(log, projections);
        this.lists = new Lists(new Gate(projections), moments, log);
        this.key = key;
    }

    /** @param end from {@link Notary#signForExport}; what is written after it is left out, in every file */
    public Manifest write(Checkpoint end, OutputStream out, Progress progress) throws IOException {
        String incident = end.incident();
        ArchiveWriter archive = new ArchiveWriter(out, end);
        archive.events(log.scanLines(incident, 0, end.position()), progress);
        archive.checkpoints(checkpoints.scan(incident, end.position()));
        archive.file(Layout.HISTORY, csv -> history(end, csv, progress));

        Contents contents = Contents.of(log, end);
        IndexPage index = new IndexPage(contents.incident(), end);
        Sheets sheets = new Sheets(lists, log);
        long printed = 0;
        for (String period : contents.periods()) {
            Moment moment = moments.at(incident, period, end.position());
            index.period(moment);
            for (Shown revision : revisions(moment)) {
                Sheet sheet = sheets.of(revision);
                Issue issue = requireNonNull(sheet.approval()).issue();
                String path = Layout.revision(
                        issue.position(), period, revision.list().id(), issue.revision());
                archive.packedFile(
                        path, printer.print(sheet, PrintOptions.DEFAULT).pdf());
                index.revision(sheet, path);
                progress.at(Progress.Stage.REVISIONS, ++printed, contents.revisions());
            }
        }
        archive.file(Layout.INDEX, index::writeTo);
        return archive.finish(contents.incident().name(), key);
    }

    /** In the order of the plan, and each list's oldest first. Those of withdrawn lists too. */
    private List<Shown> revisions(Moment moment) {
        return Lists.plan(moment, true).lists().stream()
                .map(Shown::list)
                .flatMap(list -> IntStream.rangeClosed(1, list.revision())
                        .mapToObj(number -> new Shown(moment, list, lists.revision(moment, list, number))))
                .toList();
    }

    private void history(Checkpoint end, OutputStream out, Progress progress) throws IOException {
        Iterable<List<String>> rows = new HistoryRows(log, projections).upTo(end.incident(), end.position());
        int position = HistoryRows.HEADINGS.indexOf("Position");
        Iterable<List<String>> counted = () -> StreamSupport.stream(rows.spliterator(), false)
                .peek(row -> progress.at(Progress.Stage.HISTORY, Long.parseLong(row.get(position)), end.position()))
                .iterator();
        List<Spreadsheet.Heading> headings =
                HistoryRows.HEADINGS.stream().map(Spreadsheet.Heading::of).toList();
        SpreadsheetFormat.CSV.write(new Spreadsheet("History", Language.EN, headings, counted), out);
    }
}
