package org.muster.query.wall;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.muster.domain.checks.Placements;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.list.Check;
import org.muster.domain.list.Status;
import org.muster.domain.period.Schedule;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.projection.Moment;
import org.muster.query.reading.ListSummary;
import org.muster.query.reading.Lists;
import org.muster.query.reading.Overview;
import org.muster.query.reading.Shown;
import org.muster.query.wall.Showing.View;
import org.muster.query.wall.WallView.ShownPeriod;
import org.muster.query.wall.WallView.WallCard;
import org.muster.query.wall.WallView.WallChange;
import org.muster.query.wall.WallView.WallList;

/** Draws one period for one wall. Every word that somebody typed goes through the mask here, or in {@link Faces}. */
final class Picture {
    /** More would be pages of cards that nobody waits through. */
    private static final int MOST_UNASSIGNED = 60;

    private static final int MOST_NAMED = 2;

    private final Moment moment;
    private final Showing showing;
    private final Masking masking;
    private final Faces faces;
    private final Roster roster;

    Picture(Moment moment, Showing showing, Faces faces) {
        this.moment = moment;
        this.showing = showing;
        this.masking = showing.masking();
        this.faces = faces;
        this.roster = showing.has(View.BOARD) ? moment.sources().roster() : Roster.EMPTY;
    }

    /** @param editing by list, the names of those who have it open */
    WallView draw(Map<String, List<String>> editing, List<Latest.Item> latest) {
        Lists.Plan plan = Lists.plan(moment, !showing.drafts());
        List<ListSummary> summaries = Overview.of(plan).lists();
        // A sheet that was in the field and is withdrawn is news. A withdrawn draft is not.
        List<WallList> lists = IntStream.range(0, summaries.size())
                .mapToObj(i -> list(plan.lists().get(i), summaries.get(i), editing))
                .filter(list -> list.status() != Status.WITHDRAWN || list.revision() > 0)
                .toList();
        Set<String> shown = lists.stream().map(WallList::list).collect(Collectors.toSet());
        List<Row> unassigned = showing.drafts() ? unassigned() : List.of();
        Schedule schedule = moment.period().schedule();
        return new WallView(
                masking.of(moment.incident().name()),
                moment.incident().timeZone(),
                !moment.incident().takesChanges(),
                showing.drafts(),
                showing.views(),
                new ShownPeriod(
                        moment.period().id(),
                        new Schedule(masking.of(schedule.name()), schedule.from(), schedule.to(), schedule.deadline())),
                lists,
                unassigned.stream()
                        .limit(MOST_UNASSIGNED)
                        .map(faces::unassigned)
                        .toList(),
                unassigned.size(),
                latest.stream()
                        .filter(item -> shown.contains(item.list()))
                        .map(this::change)
                        .toList());
    }

    private WallList list(Shown shown, ListSummary summary, Map<String, List<String>> editing) {
        Face face = faces.of(shown.content());
        boolean active = shown.status() != Status.WITHDRAWN;
        List<Row> rows = active && showing.has(View.BOARD) ? shown.content().rows(Table.RESOURCES) : List.of();
        return new WallList(
                summary.list(),
                face.location(),
                shown.status(),
                summary.standing().revision(),
                masking.of(summary.supervisor()),
                summary.resourceCount(),
                summary.persons(),
                summary.uncounted(),
                active && showing.has(View.OVERVIEW) ? face.excerpt() : "",
                active
                        ? summary.standing().checks().stream()
                                .filter(Check::blocking)
                                .count()
                        : 0,
                shown.list().awaitsReceipt(),
                summary.changed().time(),
                editing.getOrDefault(summary.list(), List.of()).stream()
                        .map(masking::of)
                        .toList(),
                rows.stream().map(this::card).toList(),
                active && showing.has(View.LISTS) ? face.sheet() : null);
    }

    private WallCard card(Row row) {
        return faces.assigned(row, roster.entries().getOrDefault(row.get(Column.RESOURCE), row), showing.drafts());
    }

    /** Those that could be given work, now or once they arrive. */
    private List<Row> unassigned() {
        if (roster.entries().isEmpty()) {
            return List.of();
        }
        Placements placements = Placements.beingDrafted(moment.period());
        return roster.entries().values().stream()
                .filter(entry -> !entry.get(Column.STATUS).equals("released"))
                .filter(entry -> !entry.get(Column.KIND).equals("supply") && !placements.holds(entry))
                .toList();
    }

    private WallChange change(Latest.Item item) {
        WorkingCopy copy = moment.period().list(item.list()).copy();
        // The working copy's names are a draft's, so a revision's rows go unnamed.
        List<String> names = item.what() == Happening.What.ISSUED
                ? List.of()
                : item.rows().stream()
                        .limit(MOST_NAMED)
                        .flatMap(id -> copy.findEver(Table.RESOURCES, id).stream())
                        .map(faces::name)
                        .filter(name -> !name.isBlank())
                        .toList();
        return new WallChange(
                item.stamp().position(),
                item.stamp().time(),
                masking.of(item.stamp().actor().name()),
                item.list(),
                item.what(),
                item.revision(),
                item.rows(),
                names,
                item.parts());
    }
}
