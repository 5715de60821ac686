package org.muster.query.printing;

import org.muster.domain.access.Caller;
import org.muster.domain.content.Content;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Issue;
import org.muster.domain.list.Revision;
import org.muster.query.projection.Moment;
import org.muster.query.reading.Lists;
import org.muster.query.reading.Selection;
import org.muster.query.reading.Shown;
import org.muster.storage.log.EventLog;

/** Finds what a reader asked to print. */
public final class Sheets {
    private final Lists lists;
    private final EventLog log;

    public Sheets(Lists lists, EventLog log) {
        this.lists = lists;
        this.log = log;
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

    Sheet of(Shown shown) {
        Moment moment = shown.moment();
        AssignmentList list = shown.list();
        Issue issue = shown.approved().map(Revision::issue).orElse(null);
        Sheet.Approval approval = issue == null
                ? null
                : new Sheet.Approval(
                        issue,
                        log.entryAt(moment.incidentId(), issue.position()).hash(),
                        shown.isSuperseded());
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
