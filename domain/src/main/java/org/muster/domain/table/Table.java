package org.muster.domain.table;

import java.util.List;
import org.muster.domain.naming.Spelling;

/** The blocks of a list that hold rows: 4, 5 and 8, the shared paragraphs of block 7, and the equipment and supplies of its 204a sheets. */
public enum Table {
    PERSONNEL(Column.POST, Column.NAME, Column.CONTACT, Column.SOURCE),
    RESOURCES(
            Column.IDENTIFIER,
            Column.LEADER,
            Column.PERSONS,
            Column.CONTACT,
            Column.NOTES,
            Column.SHARED,
            Column.RESOURCE,
            Column.NEED,
            Column.REQUEST_NUMBER,
            Column.REPORTING_PLACE,
            Column.REPORTING_TIME,
            Column.DROP_OFF,
            Column.PICK_UP,
            Column.EQUIPMENT,
            Column.TRANSPORT,
            Column.BRIEFED,
            Column.LAST_WORK_DAY,
            Column.ATTACHMENT,
            Column.SITE_LOCATION,
            Column.SITE_INSTRUCTIONS,
            Column.SITE_ENVIRONMENT,
            Column.SITE_SAFETY,
            Column.SITE_SAFETY_PLAN,
            Column.WITH_MAP,
            Column.WITH_SHORELINE_REPORT,
            Column.WITH_WEATHER,
            Column.WITH_TIDES,
            Column.WITH_OTHER,
            Column.ATTACHMENT_PREPARER),
    COMMUNICATIONS(
            Column.NAME,
            Column.FUNCTION,
            Column.PRIMARY,
            Column.SECONDARY,
            Column.EMERGENCY,
            Column.CHANNEL,
            Column.SOURCE),
    SUPPLIES(Column.OWNER, Column.DESCRIPTION, Column.QUANTITY, Column.COMMENT),
    PARAGRAPHS(Column.TITLE, Column.TEXT, Column.SOURCE);

    private final String spelling = Spelling.camel(name());

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Column> columns;

    Table(Column... columns) {
        this.columns = List.of(columns);
    }

    public List<Column> columns() {
        return columns;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
