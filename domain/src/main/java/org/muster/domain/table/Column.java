package org.muster.domain.table;

import java.util.List;
import org.muster.domain.naming.Spelling;

/** Every column of every table. {@link Table} and the roster say which of them they have. */
public enum Column {
    POST(CellKind.CHOICE, "chief", "director", "supervisor"),
    NAME,
    FUNCTION,
    PRIMARY,
    SECONDARY,
    EMERGENCY(CellKind.TICK),
    /** The id of the radio plan's channel that a line was filled from. */
    CHANNEL,
    /** The id of the period's shared fact that a row was filled from. */
    SOURCE,
    TITLE,
    TEXT,
    /** The Branch that a shared fact is for. */
    BRANCH,

    ZONE,
    CHANNEL_NUMBER,
    ASSIGNMENT,
    RX_FREQUENCY,
    RX_TONE,
    TX_FREQUENCY,
    TX_TONE,
    MODE,
    REMARKS,
    REQUEST_NUMBER,
    IDENTIFIER,
    LEADER,
    PERSONS(CellKind.COUNT),
    CONTACT,
    NOTES,
    SHARED(CellKind.TICK),
    /** The id of the roster entry that a row was filled from. */
    RESOURCE,
    /** The id of the worksheet's category that a row was added for, as a TBD. */
    NEED,
    REPORTING_PLACE,
    REPORTING_TIME,
    DROP_OFF,
    PICK_UP,
    EQUIPMENT,
    TRANSPORT,
    BRIEFED(CellKind.TICK),
    LAST_WORK_DAY(CellKind.DAY),
    /** Whether the row has a 204a. That form's own blocks follow; they are kept, but not printed, while it has none. */
    ATTACHMENT(CellKind.TICK),
    SITE_LOCATION,
    SITE_INSTRUCTIONS(CellKind.LONG_TEXT),
    SITE_ENVIRONMENT(CellKind.LONG_TEXT),
    SITE_SAFETY(CellKind.LONG_TEXT),
    SITE_SAFETY_PLAN,
    WITH_MAP(CellKind.TICK),
    WITH_SHORELINE_REPORT(CellKind.TICK),
    WITH_WEATHER(CellKind.TICK),
    WITH_TIDES(CellKind.TICK),
    WITH_OTHER,
    ATTACHMENT_PREPARER,
    /** The id of the row of block 5 on whose 204a a line of supplies stands. */
    OWNER,
    DESCRIPTION,
    QUANTITY,
    COMMENT,
    KIND(CellKind.CHOICE, "aircraft", "crew", "equipment", "overhead", "supply"),
    TYPE,
    AGENCY,
    HOME_UNIT,
    STATUS(CellKind.CHOICE, "ordered", "available", "outOfService", "released");

    private final String spelling = Spelling.camel(name());
    private final CellKind kind;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> choices;

    Column() {
        this(CellKind.TEXT);
    }

    Column(CellKind kind, String... choices) {
        this.kind = kind;
        this.choices = List.of(choices);
    }

    public CellKind kind() {
        return kind;
    }

    /** Whether it holds the id of something else, which nobody types and which never prints. */
    public boolean isLink() {
        return this == RESOURCE || this == NEED || this == OWNER || this == CHANNEL || this == SOURCE;
    }

    /** Whether it is one of the blocks of a row's 204a. */
    public boolean isOnAttachment() {
        return compareTo(SITE_LOCATION) >= 0 && compareTo(ATTACHMENT_PREPARER) <= 0;
    }

    public List<String> choices() {
        return choices;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
