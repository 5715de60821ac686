package org.muster.query.live;

import java.util.HashMap;
import java.util.Map;
import org.muster.domain.access.Caller;
import org.muster.query.projection.Moments;
import org.muster.query.reading.Incidents;
import org.muster.query.reading.Lists;
import org.muster.query.reading.Overview;
import tools.jackson.databind.json.JsonMapper;

/** One round of updates to watchers, in which each view is built and encoded once. */
final class ViewRound {
    private record Audience(Topic topic, boolean inForce) {}

    private final Incidents incidents;
    private final Moments moments;
    private final Map<Audience, Lists.Plan> plans = new HashMap<>();
    private final Map<Audience, String> messages = new HashMap<>();

    ViewRound(Incidents incidents, Moments moments) {
        this.incidents = incidents;
        this.moments = moments;
    }

    String message(Caller caller, Topic topic, boolean seesDrafts) {
        String period = topic.period();
        if (period == null) {
            return encode(topic, incidents.incident(caller, topic.incident()));
        }
        return messages.computeIfAbsent(new Audience(topic, !seesDrafts), audience -> {
            Lists.Plan plan = plans.computeIfAbsent(
                    new Audience(topic.wholePeriod(), !seesDrafts),
                    whole -> Lists.plan(moments.now(topic.incident(), period), whole.inForce()));
            return encode(topic, Overview.of(topic.list() == null ? plan : plan.narrowedTo(topic.list())));
        });
    }

    private static String encode(Topic topic, Object view) {
        return topic.message("view", "view", JsonMapper.shared().writeValueAsString(view));
    }
}
