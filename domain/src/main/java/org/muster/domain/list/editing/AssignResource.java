package org.muster.domain.list.editing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent.RowAdded;
import org.muster.domain.decision.Context;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Adds a resource to block 5: typed, or copied from the roster with any given fields in place of the roster's. */
public record AssignResource(
        String period,
        String list,
        String row,
        @Nullable String resource,
        @Nullable String identifier,
        @Nullable String leader,
        @Nullable String persons,
        @Nullable String contact,
        @Nullable String notes,
        @Nullable String shared,
        @Nullable String before)
        implements ListEdit {
    @Override
    public List<RowAdded> edit(AssignmentList target, Context context) {
        Map<Column, String> cells = new EnumMap<>(Column.class);
        if (resource != null) {
            cells.putAll(context.roster().cellsFor(resource));
        }
        put(cells, Column.IDENTIFIER, identifier);
        put(cells, Column.LEADER, leader);
        put(cells, Column.PERSONS, persons);
        put(cells, Column.CONTACT, contact);
        put(cells, Column.NOTES, notes);
        put(cells, Column.SHARED, shared);
        Row assigned = new Row(row, Cells.checked(Table.RESOURCES.columns(), cells, context.limits()));
        context.limits().requiredField(Column.IDENTIFIER, assigned.get(Column.IDENTIFIER));
        return List.of(RowRules.add(target, Table.RESOURCES, assigned, before, null, context.limits()));
    }

    private static void put(Map<Column, String> cells, Column column, @Nullable String given) {
        if (given != null) {
            cells.put(column, given);
        }
    }
}
