package org.muster.query.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.muster.domain.access.Permission;
import org.muster.domain.incident.IncidentEvent.RoleRevoked;
import org.muster.domain.refusal.Reason;
import org.muster.query.reading.Gate;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;

/**
 * Sends each subscription every event of its topic, in order, once. It first reads the log at its socket's own pace,
 * then joins its incident's channel, which is fed by the commits themselves.
 */
final class EventFeed implements AutoCloseable {
    private static final int PAGE = 100;

    private final EventLog log;
    private final Gate gate;
    private final Map<String, Channel> channels = new HashMap<>();
    private final Worker feed = new Worker("muster-feed");
    private final Worker reader = new Worker("muster-catch-up");

    EventFeed(EventLog log, Gate gate) {
        this.log = log;
        this.gate = gate;
        log.listen(commit -> feed.run(() -> publish(commit)));
    }

    Subscription subscribe(Outlet outlet, Topic topic, long after) {
        gate.admit(outlet.caller(), topic.scope().incident(), Permission.READ);
        long head = log.lastPosition(topic.incident());
        if (after > head) {
            throw Reason.POSITION_AHEAD.refuse(after, head);
        }
        Subscription subscription = new Subscription(outlet, topic, after);
        catchUp(subscription);
        return subscription;
    }

    void cancel(Subscription subscription) {
        subscription.cancel();
        feed.run(() -> channels.computeIfPresent(subscription.topic().incident(), (incident, channel) -> {
            channel.leave(subscription);
            return channel.isEmpty() ? null : channel;
        }));
    }

    @Override
    public void close() {
        reader.close();
        feed.close();
    }

    private void catchUp(Subscription subscription) {
        reader.run(() -> guarded(subscription, () -> {
            Topic topic = subscription.topic();
            long head = log.lastPosition(topic.incident());
            admit(subscription);
            List<Entry> page = log.read(topic.scope(), subscription.position(), head, PAGE);
            subscription.deliver(page, Subscription.encode(topic, page));
            if (page.size() == PAGE) {
                subscription.outlet().whenDrained(() -> catchUp(subscription));
            } else {
                subscription.passTo(head);
                feed.run(() -> guarded(subscription, () -> join(subscription)));
            }
        }));
    }

    private void join(Subscription subscription) {
        Channel channel =
                channels.computeIfAbsent(subscription.topic().incident(), incident -> new Channel(incident, log));
        admit(subscription);
        channel.join(subscription);
    }

    private void publish(List<Entry> commit) {
        Channel channel = channels.get(commit.get(0).incident());
        if (channel == null) {
            return;
        }
        try {
            List<Entry> news = channel.news(commit);
            if (news.stream().anyMatch(entry -> entry.recorded().event() instanceof RoleRevoked)) {
                channel.members().forEach(member -> guarded(member, () -> admit(member)));
            }
            channel.publish(news);
        } catch (RuntimeException | VirtualMachineError e) {
            channel.members().forEach(member -> drop(member, e));
        }
    }

    private void admit(Subscription subscription) {
        gate.admit(subscription.outlet().caller(), subscription.topic().incident(), Permission.READ);
    }

    /** A subscription never goes quiet: if it cannot be served, its socket is closed. */
    private void guarded(Subscription subscription, Runnable step) {
        try {
            if (!subscription.isCancelled()) {
                step.run();
            }
        } catch (RuntimeException | VirtualMachineError e) {
            drop(subscription, e);
        }
    }

    private void drop(Subscription subscription, Throwable cause) {
        cancel(subscription);
        subscription.outlet().end(Outlet.Ending.after(cause));
    }
}
