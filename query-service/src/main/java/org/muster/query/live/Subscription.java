package org.muster.query.live;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.muster.storage.log.Entry;

/** One socket's place in one topic's events. */
final class Subscription {
    /** Events are grouped into messages of about this many characters, since many clients cap a message's size. */
    private static final int MESSAGE_LENGTH = 60_000;

    private final Outlet outlet;
    private final Topic topic;
    private long position;
    private boolean cancelled;

    Subscription(Outlet outlet, Topic topic, long after) {
        this.outlet = outlet;
        this.topic = topic;
        this.position = after;
    }

    static List<String> encode(Topic topic, List<Entry> entries) {
        List<String> messages = new ArrayList<>();
        Iterator<Entry> rest = entries.iterator();
        while (rest.hasNext()) {
            StringJoiner events = new StringJoiner(",", "[", "]");
            while (rest.hasNext() && events.length() < MESSAGE_LENGTH) {
                events.add(rest.next().json());
            }
            messages.add(topic.message("events", "events", events.toString()));
        }
        return messages;
    }

    Outlet outlet() {
        return outlet;
    }

    Topic topic() {
        return topic;
    }

    synchronized long position() {
        return position;
    }

    /** Sends those of the entries that it has not had. {@code encoded} is all of them, encoded once for everyone. */
    synchronized void deliver(List<Entry> entries, List<String> encoded) {
        if (cancelled || entries.isEmpty()) {
            return;
        }
        boolean allNew = entries.get(0).position() > position;
        (allNew
                        ? encoded
                        : encode(
                                topic,
                                entries.stream()
                                        .filter(entry -> entry.position() > position)
                                        .toList()))
                .forEach(outlet::send);
        passTo(entries.get(entries.size() - 1).position());
    }

    /** Notes that the topic has nothing more up to a position. */
    synchronized void passTo(long reached) {
        position = Math.max(position, reached);
    }

    /** Nothing is sent once this returns, so a subscription that replaces this one is never mixed with it. */
    synchronized void cancel() {
        cancelled = true;
    }

    synchronized boolean isCancelled() {
        return cancelled;
    }
}
