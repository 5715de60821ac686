package org.muster.query.live;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.incident.Incident;
import org.muster.domain.log.Subject;
import org.muster.query.projection.Moments;
import org.muster.query.projection.Outline;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Incidents;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;

/** Sends watchers their view, and who is in it, whenever either has changed. Changes are gathered into rounds. */
final class Watches implements AutoCloseable {
    private static final Duration BETWEEN_ROUNDS = Duration.ofMillis(100);

    private record Watcher(Outlet outlet, Topic topic) {}

    /** The last messages that a watcher was sent, which are not sent again. */
    private record Sent(String view, String presence) {}

    private final Projections projections;
    private final Incidents incidents;
    private final Moments moments;
    private final Worker worker = new Worker("muster-watches");
    private final Map<Watcher, Sent> watchers = new HashMap<>();
    private final PresenceBoard presence;
    private final Editors editors = new Editors();

    /** Periods whose lists have changed, and incidents in which anything else has. */
    private final Set<Topic> changed = new HashSet<>();

    private final Set<Topic> peersMoved = new HashSet<>();
    private boolean roundIsDue;

    Watches(EventLog log, Projections projections, Incidents incidents, Moments moments, PresenceRelay relay) {
        this.projections = projections;
        this.incidents = incidents;
        this.moments = moments;
        this.presence = new PresenceBoard(relay);
        relay.listen((period, peers) -> worker.run(() -> {
            presence.putElsewhere(period, peers);
            note(peersMoved, period);
        }));
        log.listen(commit -> worker.run(() -> commit.forEach(entry -> note(changed, topicOf(entry)))));
    }

    Editors editors() {
        return editors;
    }

    void watch(Outlet outlet, Topic topic) {
        worker.run(() -> {
            Watcher watcher = new Watcher(outlet, topic);
            watchers.put(watcher, new Sent("", ""));
            update(List.of(watcher), true);
        });
    }

    void unwatch(Outlet outlet, Topic topic) {
        worker.run(() -> watchers.remove(new Watcher(outlet, topic)));
    }

    void move(Outlet outlet, Place place) {
        worker.run(() -> note(peersMoved, presence.put(outlet, place)));
    }

    void leave(Outlet outlet) {
        worker.run(() -> presence.remove(outlet).forEach(period -> note(peersMoved, period)));
    }

    @Override
    public void close() {
        worker.close();
    }

    private static Topic topicOf(Entry entry) {
        Subject subject = entry.recorded().subject();
        return new Topic(entry.incident(), subject.list() == null ? null : subject.period(), null);
    }

    private void note(Set<Topic> pending, Topic topic) {
        pending.add(topic);
        if (!roundIsDue) {
            roundIsDue = true;
            worker.after(BETWEEN_ROUNDS, this::round);
        }
    }

    private void round() {
        roundIsDue = false;
        peersMoved.forEach(presence::share);
        peersMoved.forEach(period -> editors.update(period, presence.message(period)));
        if (!watchers.isEmpty()) {
            List.copyOf(changed).forEach(topic -> changed.addAll(overlapping(topic)));
        }
        update(watchersOf(changed), true);
        update(watchersOf(peersMoved), false);
    }

    /** A resource on one period's list is advice on another's. If the outline cannot be read, all the watchers must hear. */
    private List<Topic> overlapping(Topic topic) {
        String period = topic.period();
        try {
            return period == null
                    ? List.of()
                    : projections.outline(topic.incident()).state().stream()
                            .flatMap(outline -> outline.timetable().overlapping(period).stream())
                            .map(other -> new Topic(topic.incident(), other, null))
                            .toList();
        } catch (RuntimeException unreadable) {
            return List.of(new Topic(topic.incident(), null, null));
        }
    }

    private List<Watcher> watchersOf(Set<Topic> pending) {
        List<Watcher> concerned = watchers.keySet().stream()
                .filter(watcher -> pending.stream().anyMatch(watcher.topic()::overlaps))
                .toList();
        pending.clear();
        return concerned;
    }

    private void update(List<Watcher> concerned, boolean withView) {
        ViewRound views = new ViewRound(incidents, moments);
        Map<String, Optional<Incident>> current = new HashMap<>();
        Map<Topic, String> peers = new HashMap<>();
        for (Watcher watcher : concerned) {
            Topic topic = watcher.topic();
            Caller caller = watcher.outlet().caller();
            try {
                Optional<Incident> incident = current.computeIfAbsent(
                        topic.incident(), id -> projections.outline(id).state().map(Outline::incident));
                boolean seesDrafts = Incident.admit(topic.incident(), incident, caller, topic.neededToWatch())
                        .permissionsOf(caller)
                        .contains(Permission.READ);
                Sent last = requireNonNull(watchers.get(watcher));
                send(
                        watcher,
                        last,
                        new Sent(
                                withView ? views.message(caller, topic, seesDrafts) : last.view(),
                                seesDrafts && topic.period() != null
                                        ? peers.computeIfAbsent(topic.wholePeriod(), presence::message)
                                        : ""));
            } catch (RuntimeException | VirtualMachineError e) {
                watchers.remove(watcher);
                watcher.outlet().end(Outlet.Ending.after(e));
            }
        }
    }

    private void send(Watcher watcher, Sent last, Sent next) {
        if (!next.view().equals(last.view())) {
            watcher.outlet().send(next.view());
        }
        if (!next.presence().equals(last.presence()) && !next.presence().isEmpty()) {
            watcher.outlet().send(next.presence());
        }
        watchers.put(watcher, next);
    }
}
