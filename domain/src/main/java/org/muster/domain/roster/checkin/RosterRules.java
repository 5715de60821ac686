package org.muster.domain.roster.checkin;

import org.muster.domain.input.PlainText;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.RequestNumber;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

final class RosterRules {
    private RosterRules() {}

    /** An entry has a name, and shares its request number with no other. */
    static Row checked(Row entry, Roster roster) {
        if (PlainText.isBlank(entry.get(Column.IDENTIFIER))) {
            throw Reason.EMPTY_FIELD.refuse(Column.IDENTIFIER);
        }
        String number = requestKey(entry);
        for (Row other : roster.entries().values()) {
            if (!number.isEmpty()
                    && !other.id().equals(entry.id())
                    && requestKey(other).equals(number)) {
                throw Reason.REQUEST_NUMBER_TAKEN.refuse(
                        other.get(Column.REQUEST_NUMBER), other.get(Column.IDENTIFIER));
            }
        }
        return entry;
    }

    private static String requestKey(Row entry) {
        return RequestNumber.key(entry.get(Column.REQUEST_NUMBER));
    }
}
