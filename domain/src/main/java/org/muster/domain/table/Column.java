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
    REQUEST_NUMBER,
    IDENTIFIER,
    LEADER,
    PERSONS(CellKind.COUNT),
    CONTACT,
    NOTES,
    SHARED(CellKind.TICK),
    /** The id of the roster entry that a row was filled from. */
    RESOURCE,
    REPORTING_PLACE,
    REPORTING_TIME,
    DROP_OFF,
    PICK_UP,
    EQUIPMENT,
    TRANSPORT,
    BRIEFED(CellKind.TICK),
    LAST_WORK_DAY(CellKind.DAY),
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

    public List<String> choices() {
        return choices;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
