package org.muster.domain.period.sharing;

import java.util.List;
import org.muster.domain.decision.Context;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;

final class FactRules {
    private FactRules() {}

    /** A supervisor is one list's own, so only chiefs and directors are shared. A channel must be on the plan. */
    static void check(Column column, String value, Context context) {
        if (column == Column.POST && !List.of("chief", "director").contains(value)) {
            throw Reason.INVALID_CHOICE.refuse(column, value, "chief, director");
        }
        if (column == Column.CHANNEL && !value.isEmpty()) {
            context.radioPlan().channel(value);
        }
    }
}
