package org.muster.domain.table;

import static org.muster.domain.table.Column.BRIEFED;
import static org.muster.domain.table.Column.CONTACT;
import static org.muster.domain.table.Column.DROP_OFF;
import static org.muster.domain.table.Column.EMERGENCY;
import static org.muster.domain.table.Column.EQUIPMENT;
import static org.muster.domain.table.Column.FUNCTION;
import static org.muster.domain.table.Column.IDENTIFIER;
import static org.muster.domain.table.Column.LAST_WORK_DAY;
import static org.muster.domain.table.Column.LEADER;
import static org.muster.domain.table.Column.NAME;
import static org.muster.domain.table.Column.NOTES;
import static org.muster.domain.table.Column.PERSONS;
import static org.muster.domain.table.Column.PICK_UP;
import static org.muster.domain.table.Column.POST;
import static org.muster.domain.table.Column.PRIMARY;
import static org.muster.domain.table.Column.REPORTING_PLACE;
import static org.muster.domain.table.Column.REPORTING_TIME;
import static org.muster.domain.table.Column.REQUEST_NUMBER;
import static org.muster.domain.table.Column.RESOURCE;
import static org.muster.domain.table.Column.SECONDARY;
import static org.muster.domain.table.Column.SHARED;
import static org.muster.domain.table.Column.TRANSPORT;

import java.util.List;
import org.muster.domain.naming.Spelling;

/** The blocks of a list that hold rows: 4, 5 and 8. */
public enum Table {
    PERSONNEL(POST, NAME, CONTACT),
    RESOURCES(
            IDENTIFIER,
            LEADER,
            PERSONS,
            CONTACT,
            NOTES,
            SHARED,
            RESOURCE,
            REQUEST_NUMBER,
            REPORTING_PLACE,
            REPORTING_TIME,
            DROP_OFF,
            PICK_UP,
            EQUIPMENT,
            TRANSPORT,
            BRIEFED,
            LAST_WORK_DAY),
    COMMUNICATIONS(NAME, FUNCTION, PRIMARY, SECONDARY, EMERGENCY);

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
