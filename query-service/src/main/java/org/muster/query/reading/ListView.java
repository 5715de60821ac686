package org.muster.query.reading;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.checks.Checks;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.content.RemovedRow;
import org.muster.domain.form.Form;
import org.muster.domain.table.Table;
import org.muster.query.projection.Moment;

/** A list, whole. */
public record ListView(
        String incident,
        String period,
        String list,
        Form form,
        long position,
        @JsonUnwrapped StandingView standing,
        String branch,
        String division,
        String group,
        String stagingArea,
        String preparerName,
        String preparerTitle,
        String iapPage,
        String workAssignment,
        String specialInstructions,
        List<Map<String, @Nullable Object>> personnel,
        List<Map<String, @Nullable Object>> resources,
        List<Map<String, @Nullable Object>> communications,
        List<Map<String, @Nullable Object>> supplies,
        List<Map<String, @Nullable Object>> paragraphs,
        Map<Table, List<Map<String, @Nullable Object>>> removed) {
    public static ListView of(Shown shown) {
        return of(shown, shown.moment().checks());
    }

    public static List<ListView> allOf(Lists.Plan plan) {
        Checks checks = plan.moment().checks();
        return plan.lists().stream().map(shown -> of(shown, checks)).toList();
    }

    /** For many lists of one moment, which can share the work of checking. */
    public static ListView of(Shown shown, Checks checks) {
        Moment moment = shown.moment();
        Content content = shown.content();
        return new ListView(
                moment.incidentId(),
                moment.period().id(),
                shown.list().id(),
                moment.incident().form(),
                moment.position(),
                StandingView.of(shown, checks),
                content.get(Field.BRANCH),
                content.get(Field.DIVISION),
                content.get(Field.GROUP),
                content.get(Field.STAGING_AREA),
                content.get(Field.PREPARER_NAME),
                content.get(Field.PREPARER_TITLE),
                content.get(Field.IAP_PAGE),
                content.get(LongText.WORK_ASSIGNMENT),
                content.get(LongText.SPECIAL_INSTRUCTIONS),
                Rows.view(Table.PERSONNEL, content.rows(Table.PERSONNEL)),
                Rows.view(Table.RESOURCES, content.rows(Table.RESOURCES)),
                Rows.view(Table.COMMUNICATIONS, content.rows(Table.COMMUNICATIONS)),
                Rows.view(Table.SUPPLIES, content.rows(Table.SUPPLIES)),
                Rows.view(Table.PARAGRAPHS, content.rows(Table.PARAGRAPHS)),
                removed(shown));
    }

    private static Map<Table, List<Map<String, @Nullable Object>>> removed(Shown shown) {
        List<RemovedRow> gone = shown.revision() == null ? shown.list().copy().removed() : List.of();
        Map<Table, List<Map<String, @Nullable Object>>> removed = new EnumMap<>(Table.class);
        for (Table table : Table.values()) {
            removed.put(
                    table,
                    Rows.view(
                            table,
                            gone.stream()
                                    .filter(row -> row.table() == table)
                                    .map(RemovedRow::row)
                                    .toList()));
        }
        return removed;
    }
}
