package org.muster.query.printing;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.content.Content;
import org.muster.domain.content.Location;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Issue;
import org.muster.domain.list.Revision;
import org.muster.domain.list.Status;
import org.muster.query.projection.Moment;
import org.muster.query.reading.Lists;
import org.muster.query.reading.Selection;
import org.muster.query.reading.Shown;
import org.muster.storage.log.EventLog;

/** Finds what a reader asked to print. */
public final class Sheets {
    private final Lists lists;
    private final EventLog log;
    private final Function<Shown, String> links;

    public Sheets(Lists lists, EventLog log) {
        this(lists, log, sheet -> "");
    }

    private Sheets(Lists lists, EventLog log, Function<Shown, String> links) {
        this.lists = lists;
        this.log = log;
        this.links = links;
    }

    /** The same sheets, with the address of a field link on each that is approved and not withdrawn. */
    public Sheets linkedBy(Function<Shown, String> address) {
        return new Sheets(lists, log, address);
    }

    /** A list as it prints today: its revision in force, until a correction is approved, or else its draft. */
    public Sheet current(Caller caller, String incident, String period, String list) {
        Shown shown = lists.list(caller, incident, period, list, Selection.NOW);
        return of(new Shown(
                shown.moment(), shown.list(), shown.list().lastRevision().orElse(null)));
    }

    public Sheet selected(Caller caller, String incident, String period, String list, Selection selection) {
        return of(lists.list(caller, incident, period, list, selection));
    }

    /**
     * A period's lists but for the withdrawn ones: their working copies, or else the revisions in force. If the selection
     * names a revision, no list is shown at a later one.
     */
    public Packet packet(Caller caller, String incident, String period, Selection selection, boolean drafts) {
        Lists.Plan plan = lists.plan(caller, incident, period, new Selection(selection.at(), null, false));
        List<Shown> all = plan.lists().stream()
                .filter(shown -> shown.status() != Status.WITHDRAWN)
                .toList();
        List<Shown> bound = drafts
                ? all
                : all.stream()
                        .filter(shown -> shown.list().revision() > 0)
                        .map(shown -> approved(shown, selection.revision()))
                        .sorted(Comparator.comparing(shown -> Location.of(shown.content())))
                        .toList();
        Moment moment = plan.moment();
        return new Packet(
                moment.incident().form(),
                moment.period().heading(moment.incident()),
                moment.period().schedule().name(),
                moment.period().objectives(),
                bound.stream().map(this::of).toList(),
                all.size() - bound.size());
    }

    private Shown approved(Shown shown, @Nullable Integer latest) {
        AssignmentList list = shown.list();
        int number = latest == null ? list.revision() : Math.min(latest, list.revision());
        return new Shown(shown.moment(), list, lists.revision(shown.moment(), list, number));
    }

    public Sheet of(Shown shown) {
        Moment moment = shown.moment();
        AssignmentList list = shown.list();
        Issue issue = shown.approved().map(Revision::issue).orElse(null);
        Sheet.Approval approval = issue == null
                ? null
                : new Sheet.Approval(
                        issue,
                        log.entryAt(moment.incidentId(), issue.position()).hash(),
                        shown.isSuperseded(),
                        shown.status() == Status.WITHDRAWN ? "" : links.apply(shown));
        int replaces = issue == null ? list.revision() : issue.revision() - 1;
        Content previous =
                replaces == 0 ? null : lists.revision(moment, list, replaces).content();
        return new Sheet(
                moment.incident().form(),
                shown.heading(),
                shown.content(),
                shown.status(),
                shown.signatures(),
                list.lastEvent(),
                approval,
                previous,
                issue == null ? replaces : 0);
    }
}
