package org.muster.query.wall;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.muster.domain.content.Content;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.projection.Moment;
import org.muster.query.reading.Lists;
import org.muster.query.wall.Happening.What;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;
import org.muster.storage.log.Streams;

/** A period's last few changes, kept up to date from the log. What one person goes on doing to one list is one change. */
final class Latest {
    private static final int KEPT = 40;
    private static final Duration PAUSE = Duration.ofMinutes(2);
    /** Other rows join only at once, or those of minutes ago would be marked as new again. */
    private static final Duration ONE_GO = Duration.ofSeconds(5);

    /** @param revision that which was issued, or else 0 */
    record Item(Stamp stamp, String list, What what, int revision, List<String> rows, List<What> parts) {}

    private final boolean drafts;
    private final Deque<Item> items = new ArrayDeque<>();
    private long position;

    Latest(boolean drafts) {
        this.drafts = drafts;
    }

    /** Newest first. */
    synchronized List<Item> at(Moment moment, EventLog log, Lists lists) {
        Scope scope =
                Scope.stream(moment.incidentId(), Streams.period(moment.period().id()));
        for (Entry entry : log.scan(scope, position, moment.position())) {
            Recorded recorded = entry.recorded();
            Happening.of(recorded.event()).ifPresent(happening -> add(happening, recorded, moment, lists));
            position = entry.position();
        }
        position = Math.max(position, moment.position());
        // Another reader may have come with a later moment.
        return items.stream()
                .filter(item -> item.stamp().position() <= moment.position())
                .filter(item -> item.what() != What.RECEIVED
                        || counted(item, moment.period().list(item.list())))
                .toList();
    }

    /** A receipt that was retracted, or was of a revision already superseded, must not tell a room that a crew has its sheet. */
    private static boolean counted(Item received, AssignmentList list) {
        long position = received.stamp().position();
        long inForceThen = list.standing().revisions().issues().stream()
                .filter(issue -> issue.position() < position)
                .count();
        return list.receipts().stream()
                .anyMatch(receipt -> receipt.position() == position && receipt.revision() == inForceThen);
    }

    private void add(Happening happening, Recorded recorded, Moment moment, Lists lists) {
        AssignmentList list =
                moment.period().list(requireNonNull(recorded.subject().list()));
        boolean issuedByThen = list.standing().revisions().issues().stream()
                .anyMatch(issue -> issue.position() <= recorded.position());
        if (!drafts && !(issuedByThen && happening.what().concernsPlanInForce())) {
            return;
        }
        items.addFirst(
                recorded.event() instanceof RevisionIssued issued
                        ? issue(issued.revision(), recorded.stamp(), list, moment, lists)
                        : continued(happening, recorded.stamp(), list.id()));
        if (items.size() > KEPT) {
            items.removeLast();
        }
    }

    private Item continued(Happening happening, Stamp stamp, String list) {
        Optional<Item> earlier = items.stream()
                .filter(item -> item.list().equals(list)
                        && item.what() == happening.what()
                        && item.stamp().actor().id().equals(stamp.actor().id())
                        && item.stamp()
                                .time()
                                .plus(isAboutOneRow(item, happening) ? PAUSE : ONE_GO)
                                .isAfter(stamp.time()))
                .findFirst();
        earlier.ifPresent(items::remove);
        Set<String> rows = new LinkedHashSet<>();
        Optional.ofNullable(happening.row()).ifPresent(rows::add);
        earlier.map(Item::rows).ifPresent(rows::addAll);
        return new Item(stamp, list, happening.what(), 0, List.copyOf(rows), List.of());
    }

    private static boolean isAboutOneRow(Item item, Happening happening) {
        return item.rows().stream().allMatch(row -> row.equals(happening.row()));
    }

    private static Item issue(int revision, Stamp stamp, AssignmentList list, Moment moment, Lists lists) {
        if (revision == 1) {
            return new Item(stamp, list.id(), What.ISSUED, revision, List.of(), List.of());
        }
        Content before = lists.revision(moment, list, revision - 1).content();
        Content after = lists.revision(moment, list, revision).content();
        List<String> rows = after.rows(Table.RESOURCES).stream()
                .filter(row -> !before.rows(Table.RESOURCES).contains(row))
                .map(Row::id)
                .toList();
        return new Item(stamp, list.id(), What.ISSUED, revision, rows, Happening.between(before, after));
    }
}
