package org.muster.query.live;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.muster.domain.access.Permission;
import org.muster.domain.refusal.Reason;
import org.muster.query.projection.Moments;
import org.muster.query.reading.Gate;

/** What one socket follows. Each method throws {@link Refused} if its caller may not, or the topic does not exist. */
public final class Follower {
    private static final int MOST_TOPICS = 250;

    private final Outlet outlet;
    private final Gate gate;
    private final Moments moments;
    private final EventFeed feed;
    private final Watches watches;
    private final Map<Topic, Subscription> subscriptions = new HashMap<>();
    private final Set<Topic> watched = new HashSet<>();
    private boolean closed;

    Follower(Outlet outlet, Gate gate, Moments moments, EventFeed feed, Watches watches) {
        this.outlet = outlet;
        this.gate = gate;
        this.moments = moments;
        this.feed = feed;
        this.watches = watches;
    }

    public synchronized void subscribe(Topic topic, long after) {
        unsubscribe(topic.checked());
        if (takesMore()) {
            subscriptions.put(topic, feed.subscribe(outlet, topic, after));
        }
    }

    public synchronized void unsubscribe(Topic topic) {
        Optional.ofNullable(subscriptions.remove(topic)).ifPresent(feed::cancel);
    }

    public synchronized void watch(Topic topic) {
        admit(topic.checked(), topic.neededToWatch());
        if (watched.contains(topic) || takesMore()) {
            watched.add(topic);
            watches.watch(outlet, topic);
        }
    }

    public synchronized void unwatch(Topic topic) {
        watched.remove(topic);
        watches.unwatch(outlet, topic);
    }

    public synchronized void moveTo(Place place) {
        admit(new Topic(place.incident(), place.period(), null), Permission.READ);
        if (!closed) {
            watches.move(outlet, place.checked());
        }
    }

    public synchronized boolean isWatching() {
        return !watched.isEmpty();
    }

    public synchronized void close() {
        closed = true;
        List.copyOf(subscriptions.keySet()).forEach(this::unsubscribe);
        List.copyOf(watched).forEach(this::unwatch);
        watches.leave(outlet);
    }

    private void admit(Topic topic, Permission needed) {
        gate.admit(outlet.caller(), topic.scope().incident(), needed);
        if (topic.period() != null) {
            moments.now(topic.incident(), topic.period());
        }
    }

    private boolean takesMore() {
        if (subscriptions.size() + watched.size() >= MOST_TOPICS) {
            throw Reason.TOO_MANY_SUBSCRIPTIONS.refuse(MOST_TOPICS);
        }
        return !closed;
    }
}
