package org.muster.query.live;

import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Permission;
import org.muster.domain.input.Ids;
import org.muster.storage.log.Scope;
import tools.jackson.databind.json.JsonMapper;

/** What a client follows: an incident, one of its periods, or one list. */
public record Topic(
        String incident, @Nullable String period, @Nullable String list) {
    /** A topic is kept for as long as it is followed, and repeated in each message, so none of it may be large. */
    Topic checked() {
        if (period != null) {
            Ids.checked("period", period);
        }
        if (list != null) {
            Ids.checked("list", list);
        }
        return this;
    }

    Scope scope() {
        return Scope.narrowed(incident, period, list);
    }

    /** Whether a change in one may show in the other. A list's checks depend on its period's other lists. */
    boolean overlaps(Topic other) {
        return incident.equals(other.incident)
                && (period == null || other.period == null || period.equals(other.period));
    }

    Topic wholePeriod() {
        return new Topic(incident, period, null);
    }

    public Permission neededToWatch() {
        return period == null ? Permission.KNOW : Permission.READ_APPROVED;
    }

    /** A message about this topic, around a value that is already JSON. */
    String message(String type, String field, String json) {
        String head = JsonMapper.shared()
                .writeValueAsString(JsonMapper.shared()
                        .createObjectNode()
                        .put("type", type)
                        .put("incident", incident)
                        .put("period", period)
                        .put("list", list));
        return head.substring(0, head.length() - 1) + ",\"" + field + "\":" + json + "}";
    }
}
