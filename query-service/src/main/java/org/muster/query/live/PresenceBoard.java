package org.muster.query.live;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Actor;
import tools.jackson.databind.json.JsonMapper;

/** Who is in which field. It is passing state, and belongs to the thread of {@link Watches}. */
final class PresenceBoard {
    private record Peer(
            String editor,
            String account,
            String name,
            @Nullable String list,
            @Nullable String field,
            @Nullable Integer anchor,
            @Nullable Integer head,
            @Nullable Integer version) {}

    private final Map<Topic, Map<Outlet, Peer>> byPeriod = new HashMap<>();
    private final Map<Topic, List<String>> elsewhere = new HashMap<>();
    private final PresenceRelay relay;

    PresenceBoard(PresenceRelay relay) {
        this.relay = relay;
    }

    /** Records a place, and returns the period whose peers have changed. */
    Topic put(Outlet outlet, Place place) {
        Topic period = new Topic(place.incident(), place.period(), null);
        Actor actor = outlet.caller().actor();
        if (place.list() == null) {
            remove(outlet, period);
        } else {
            byPeriod.computeIfAbsent(period, key -> new LinkedHashMap<>())
                    .put(
                            outlet,
                            new Peer(
                                    place.editor(),
                                    actor.id(),
                                    actor.name(),
                                    place.list(),
                                    place.field(),
                                    place.anchor(),
                                    place.head(),
                                    place.version()));
        }
        return period;
    }

    /** Forgets a socket, and returns the periods that it was in. */
    List<Topic> remove(Outlet outlet) {
        List<Topic> periods = byPeriod.entrySet().stream()
                .filter(period -> period.getValue().containsKey(outlet))
                .map(Map.Entry::getKey)
                .toList();
        periods.forEach(period -> remove(outlet, period));
        return periods;
    }

    /** Records who is in a period on each of the other nodes. */
    void putElsewhere(Topic period, List<String> peers) {
        elsewhere.compute(period, (key, earlier) -> peers.isEmpty() ? null : peers);
    }

    void share(Topic period) {
        relay.tell(period, here(period).collect(joining(",")));
    }

    String message(Topic period) {
        return period.message(
                "presence",
                "peers",
                Stream.concat(here(period), elsewhere.getOrDefault(period, List.of()).stream())
                        .collect(joining(",", "[", "]")));
    }

    private Stream<String> here(Topic period) {
        return byPeriod.getOrDefault(period, Map.of()).values().stream().map(JsonMapper.shared()::writeValueAsString);
    }

    private void remove(Outlet outlet, Topic period) {
        byPeriod.computeIfPresent(period, (key, peers) -> {
            peers.remove(outlet);
            return peers.isEmpty() ? null : peers;
        });
    }
}
