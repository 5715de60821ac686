package org.muster.domain.incident.staffing;

import java.time.ZoneId;
import org.muster.domain.incident.IncidentField;
import org.muster.domain.input.Limits;
import org.muster.domain.refusal.Reason;

final class IncidentFields {
    private IncidentFields() {}

    static String checked(IncidentField field, String value, Limits limits) {
        return switch (field) {
            case NAME -> limits.requiredField(field, value);
            case NUMBER -> limits.field(field, value);
            case TIME_ZONE -> timeZone(limits.field(field, value));
        };
    }

    /** Only named zones: a bare offset would print the wrong time after a change of the clocks. */
    private static String timeZone(String name) {
        if (!ZoneId.getAvailableZoneIds().contains(name) || name.startsWith("SystemV/")) {
            throw Reason.INVALID_TIME_ZONE.refuse(name);
        }
        return name;
    }
}
