package org.muster.query.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.muster.domain.log.Subject;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;

/** The subscriptions of one incident that have caught up. It belongs to the feed's thread. */
final class Channel {
    private final String incident;
    private final EventLog log;
    private final Map<Topic, Set<Subscription>> subscriptions = new HashMap<>();
    private long position;

    Channel(String incident, EventLog log) {
        this.incident = incident;
        this.log = log;
        this.position = log.lastPosition(incident);
    }

    /** Sends a newcomer the few events that came while it was catching up, and takes it in. */
    void join(Subscription subscription) {
        Topic topic = subscription.topic();
        List<Entry> missed = log.read(topic.scope(), subscription.position(), position, Integer.MAX_VALUE);
        subscription.deliver(missed, Subscription.encode(topic, missed));
        subscriptions.computeIfAbsent(topic, key -> new HashSet<>()).add(subscription);
    }

    void leave(Subscription subscription) {
        subscriptions.computeIfPresent(subscription.topic(), (topic, members) -> {
            members.remove(subscription);
            return members.isEmpty() ? null : members;
        });
    }

    List<Subscription> members() {
        return subscriptions.values().stream().flatMap(Set::stream).toList();
    }

    boolean isEmpty() {
        return subscriptions.isEmpty();
    }

    /** The events that a commit brings, with any before it whose notice is late or lost. */
    List<Entry> news(List<Entry> commit) {
        if (commit.get(0).position() == position + 1) {
            return commit;
        }
        return log.read(
                Scope.all(incident), position, commit.get(commit.size() - 1).position(), Integer.MAX_VALUE);
    }

    void publish(List<Entry> news) {
        Map<Topic, List<Entry>> byTopic = new HashMap<>();
        for (Entry entry : news) {
            Subject subject = entry.recorded().subject();
            Stream.of(
                            new Topic(incident, null, null),
                            new Topic(incident, subject.period(), null),
                            new Topic(incident, subject.period(), subject.list()))
                    .distinct()
                    .filter(subscriptions::containsKey)
                    .forEach(topic -> byTopic.computeIfAbsent(topic, key -> new ArrayList<>())
                            .add(entry));
            position = entry.position();
        }
        byTopic.forEach((topic, entries) -> {
            List<String> encoded = Subscription.encode(topic, entries);
            subscriptions.getOrDefault(topic, Set.of()).forEach(subscription -> subscription.deliver(entries, encoded));
        });
    }
}
