package org.muster.command.imports.lists;

import static java.util.Objects.requireNonNull;
import static org.muster.domain.table.Table.COMMUNICATIONS;
import static org.muster.domain.table.Table.PARAGRAPHS;
import static org.muster.domain.table.Table.RESOURCES;
import static org.muster.domain.table.Table.SUPPLIES;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.Wording;
import org.muster.command.imports.table.Field;
import org.muster.domain.input.Limits;
import org.muster.domain.input.PlainText;
import org.muster.domain.table.CellKind;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;

/** What a column of a sheet, or a box of a form, can be on a list. */
enum ListField implements Field {
    BRANCH,
    DIVISION,
    GROUP,
    STAGING_AREA,
    IDENTIFIER(RESOURCES, Column.IDENTIFIER),
    REQUEST_NUMBER(RESOURCES, Column.REQUEST_NUMBER),
    LEADER(RESOURCES, Column.LEADER),
    PERSONS(RESOURCES, Column.PERSONS),
    CONTACT(RESOURCES, Column.CONTACT),
    NOTES(RESOURCES, Column.NOTES),
    WORK_ASSIGNMENT,
    SPECIAL_INSTRUCTIONS,
    CHIEF,
    CHIEF_CONTACT,
    DIRECTOR,
    DIRECTOR_CONTACT,
    SUPERVISOR,
    SUPERVISOR_CONTACT,
    CHANNEL(COMMUNICATIONS, Column.NAME),
    FUNCTION(COMMUNICATIONS, Column.FUNCTION),
    PRIMARY(COMMUNICATIONS, Column.PRIMARY),
    SECONDARY(COMMUNICATIONS, Column.SECONDARY),
    EMERGENCY(COMMUNICATIONS, Column.EMERGENCY),
    REPORTING_PLACE(RESOURCES, Column.REPORTING_PLACE),
    REPORTING_TIME(RESOURCES, Column.REPORTING_TIME),
    DROP_OFF(RESOURCES, Column.DROP_OFF),
    PICK_UP(RESOURCES, Column.PICK_UP),
    EQUIPMENT(RESOURCES, Column.EQUIPMENT),
    TRANSPORT(RESOURCES, Column.TRANSPORT),
    LAST_WORK_DAY(RESOURCES, Column.LAST_WORK_DAY),
    SHARED(RESOURCES, Column.SHARED),
    BRIEFED(RESOURCES, Column.BRIEFED),
    ATTACHMENT(RESOURCES, Column.ATTACHMENT),
    SITE_LOCATION(RESOURCES, Column.SITE_LOCATION),
    SITE_INSTRUCTIONS(RESOURCES, Column.SITE_INSTRUCTIONS),
    SITE_ENVIRONMENT(RESOURCES, Column.SITE_ENVIRONMENT),
    SITE_SAFETY(RESOURCES, Column.SITE_SAFETY),
    SITE_SAFETY_PLAN(RESOURCES, Column.SITE_SAFETY_PLAN),
    WITH_MAP(RESOURCES, Column.WITH_MAP),
    WITH_SHORELINE_REPORT(RESOURCES, Column.WITH_SHORELINE_REPORT),
    WITH_WEATHER(RESOURCES, Column.WITH_WEATHER),
    WITH_TIDES(RESOURCES, Column.WITH_TIDES),
    WITH_OTHER(RESOURCES, Column.WITH_OTHER),
    ATTACHMENT_PREPARER(RESOURCES, Column.ATTACHMENT_PREPARER),
    SUPPLY(SUPPLIES, Column.DESCRIPTION),
    SUPPLY_QUANTITY(SUPPLIES, Column.QUANTITY),
    SUPPLY_COMMENT(SUPPLIES, Column.COMMENT),
    PARAGRAPH_TITLE(PARAGRAPHS, Column.TITLE),
    PARAGRAPH(PARAGRAPHS, Column.TEXT),
    PREPARER_NAME,
    PREPARER_TITLE,
    IAP_PAGE,
    /** Tells apart lists that have the same block 3, or none. */
    LIST,
    /** Gives away a radio plan. */
    RX_FREQUENCY;

    /** Block 3. */
    static final List<ListField> LOCATION = List.of(BRANCH, DIVISION, GROUP, STAGING_AREA);

    private final @Nullable Table table;
    private final @Nullable Column cell;

    /** One that a list has once. A short field or a long text bears the same name. */
    ListField() {
        this(null, null);
    }

    ListField(@Nullable Table table, @Nullable Column cell) {
        this.table = table;
        this.cell = cell;
    }

    /** Those of a row's fields that go into the table, as its cells. */
    static Map<Column, String> cellsOf(Table table, Map<ListField, String> row) {
        Map<Column, String> cells = new EnumMap<>(Column.class);
        row.forEach((field, value) -> {
            if (field.table == table) {
                cells.put(requireNonNull(field.cell), value);
            }
        });
        return cells;
    }

    /** A row's block 3, in a form that is the same whatever its case and spacing. */
    static List<String> placeOf(Map<ListField, String> row) {
        return LOCATION.stream()
                .map(field -> PlainText.folded(row.getOrDefault(field, "")))
                .toList();
    }

    CellKind kind() {
        if (this == WORK_ASSIGNMENT || this == SPECIAL_INSTRUCTIONS) {
            return CellKind.LONG_TEXT;
        }
        return cell == null ? CellKind.TEXT : cell.kind();
    }

    /** A long text keeps its indents, which may be all that makes a list of steps readable. */
    @Override
    public String tidy(String text) {
        return kind() == CellKind.LONG_TEXT ? Wording.verbatim(text) : Wording.tidyLines(text);
    }

    @Override
    public int longest(Limits limits) {
        return kind() == CellKind.LONG_TEXT ? limits.longText() : limits.shortField();
    }
}
