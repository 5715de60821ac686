package org.muster.domain.list.board;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.checks.Placements;
import org.muster.domain.checks.Placements.Placement;
import org.muster.domain.content.Content;
import org.muster.domain.content.ContentEvent.CellChanged;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.Steps;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.list.editing.MoveResource;
import org.muster.domain.list.editing.PickResource;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.list.editing.RowRules;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.domain.worksheet.Category;

/** Where cards land: in new rows of a list, or in one of its placeholders, which keeps where and when to report. */
final class Destination {

    private final Steps steps;
    private final Context context;
    private final String period;
    private final String list;
    private final @Nullable Row placeholder;

    Destination(Steps steps, Context context, String list, @Nullable String fill) {
        this.steps = steps;
        this.context = context;
        this.period = steps.period().id();
        this.list = list;
        Content content = steps.period().activeList(list).content();
        this.placeholder = fill == null ? null : content.row(Table.RESOURCES, fill);
        if (placeholder != null && !Placements.isPlaceholder(placeholder)) {
            throw Reason.ALREADY_FILLED.refuse(placeholder.get(Column.IDENTIFIER));
        }
    }

    AssignmentList list() {
        return steps.period().list(list);
    }

    /** Whether a row is already where cards are going. No row is in a placeholder. */
    boolean holds(Placement placement) {
        return placeholder == null && placement.list().id().equals(list);
    }

    void assign(String resource) {
        steps.decide(
                placeholder == null
                        ? new AssignResource(
                                period, list, freeRow(resource), resource, null, null, null, null, null, null, null)
                        : new PickResource(
                                period, list, placeholder.id(), resource, placeholder.get(Column.IDENTIFIER)));
    }

    void takeOver(String fromList, Row row) {
        if (placeholder == null) {
            steps.decide(new MoveResource(period, fromList, row.id(), list, null));
            return;
        }
        if (Placements.isPlaceholder(row)) {
            throw Reason.UNCHANGED.refuse();
        }
        fill(placeholder, row);
        if (fromList.equals(list)) {
            steps.decide(new ReleaseResource(period, list, row.id()));
        } else {
            steps.add(MoveResource.departure(steps.period().list(fromList), row.id(), list, placeholder.id()));
        }
    }

    void share(Row row) {
        Row shared = row.with(Column.SHARED, "true");
        if (placeholder != null) {
            fill(placeholder, shared);
            return;
        }
        String id = freeRow(row.id().isEmpty() ? row.get(Column.RESOURCE) : row.id());
        Map<Column, String> cells = new EnumMap<>(shared.cells());
        cells.keySet().retainAll(Roster.IDENTITY);
        steps.add(List.of(new Fact(
                list, RowRules.add(list(), Table.RESOURCES, new Row(id, cells), null, null, context.limits()))));
    }

    /** The notes that the worksheet gave a placeholder said what it was waiting for, which is now plain. */
    void tidy() {
        Category waitedFor = placeholder == null
                ? null
                : steps.period().worksheet().categories().get(placeholder.get(Column.NEED));
        if (placeholder != null
                && waitedFor != null
                && placeholder.get(Column.NOTES).equals(waitedFor.name())
                && !steps.facts().isEmpty()) {
            steps.decide(new ChangeCell(
                    period, list, Table.RESOURCES, placeholder.id(), Column.NOTES, waitedFor.name(), ""));
        }
    }

    /** As when picking from the roster, what was typed stays where the resource has nothing. */
    private void fill(Row blank, Row from) {
        steps.add(Fact.about(
                list,
                Roster.IDENTITY.stream()
                        .filter(column ->
                                !from.get(column).isEmpty() && !from.get(column).equals(blank.get(column)))
                        .map(column -> new CellChanged(
                                Table.RESOURCES, blank.id(), column, blank.get(column), from.get(column)))
                        .toList()));
    }

    private String freeRow(String wanted) {
        return list().copy().freeId(Table.RESOURCES, wanted);
    }
}
