package org.muster.query.reading;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.comment.Comment;
import org.muster.domain.content.Location;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Revision;
import org.muster.domain.refusal.Reason;
import org.muster.query.projection.Moment;
import org.muster.query.projection.Moments;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;

/** Finds the lists that a reader asked for and may see. */
public final class Lists {
    private final Gate gate;
    private final Moments moments;
    private final EventLog log;

    /** A period's lists in the order of the plan. */
    public record Plan(Moment moment, List<Shown> lists) {
        public Plan narrowedTo(String list) {
            return new Plan(
                    moment,
                    lists.stream()
                            .filter(shown -> shown.list().id().equals(list))
                            .toList());
        }
    }

    public Lists(Gate gate, Moments moments, EventLog log) {
        this.gate = gate;
        this.moments = moments;
        this.log = log;
    }

    public Shown list(Caller caller, String incident, String period, String list, Selection asked) {
        Selection selection = allowed(caller, incident, asked);
        String at = selection.at();
        Moment moment = at == null
                ? moments.now(incident, period, list)
                : moments.around(incident, period, list, moments.positionOf(incident, at));
        AssignmentList found = moment.period().list(list);
        if (selection.revision() == null && !selection.inForce()) {
            return new Shown(moment, found, null);
        }
        int number = requireNonNullElse(selection.revision(), Math.max(1, found.revision()));
        return new Shown(moment, found, revision(moment, found, number));
    }

    /** A list's comments, which are for the staff alone. */
    public List<Comment> comments(Caller caller, String incident, String period, String list) {
        gate.admit(caller, incident, Permission.READ);
        return moments.now(incident, period).period().list(list).comments().all();
    }

    public Plan plan(Caller caller, String incident, String period, Selection asked) {
        Selection selection = allowed(caller, incident, asked);
        return plan(moment(incident, period, selection), selection.inForce());
    }

    /** The period whole, drafts and all, now or as it stood. */
    public Moment drafting(Caller caller, String incident, String period, @Nullable String at) {
        gate.admit(caller, incident, Permission.READ);
        return moment(incident, period, new Selection(at, null, false));
    }

    /** The working copies, or the revisions in force of those lists that have one. The caller has authorised it. */
    public static Plan plan(Moment moment, boolean inForce) {
        Stream<AssignmentList> lists = moment.period().lists().values().stream();
        Stream<Shown> shown = inForce
                ? lists.flatMap(list -> list.lastRevision().map(revision -> new Shown(moment, list, revision)).stream())
                : lists.map(list -> new Shown(moment, list, null));
        return new Plan(
                moment,
                shown.sorted(Comparator.comparing(each -> Location.of(each.content())))
                        .toList());
    }

    /** One of a list's revisions, with every signature that it had gained by that moment or before it was replaced. */
    public Revision revision(Moment moment, AssignmentList list, int number) {
        if (number < 1 || number > list.revision()) {
            throw Reason.NO_SUCH_REVISION.refuse(number);
        }
        if (number == list.revision()) {
            return list.lastRevision().orElseThrow();
        }
        long replacedAt = list.standing().revisions().issues().get(number).position();
        AssignmentList earlier = null;
        for (Entry entry :
                log.scan(Scope.list(moment.incidentId(), moment.period().id(), list.id()), 0, replacedAt - 1)) {
            earlier = AssignmentList.evolve(earlier, entry.recorded());
        }
        return requireNonNull(earlier).lastRevision().orElseThrow();
    }

    private Selection allowed(Caller caller, String incident, Selection asked) {
        if (gate.admitsToDrafts(caller, incident)) {
            return asked;
        }
        if (asked.at() != null) {
            throw Reason.FORBIDDEN.refuse();
        }
        return new Selection(null, asked.revision(), true);
    }

    private Moment moment(String incident, String period, Selection selection) {
        String at = selection.at();
        return at == null
                ? moments.now(incident, period)
                : moments.at(incident, period, moments.positionOf(incident, at));
    }
}
