package org.muster.query.live;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import tools.jackson.databind.json.JsonMapper;

/** Who has which list open, on any node, for readers that are no part of the live feed. Any thread may ask. */
public final class Editors {
    private record Editor(String list, String account, String name) {}

    private final Map<Topic, Map<String, List<String>>> byPeriod = new ConcurrentHashMap<>();
    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();

    /** By list, one name for each person, however many tabs they have. */
    public Map<String, List<String>> in(String incident, String period) {
        return byPeriod.getOrDefault(new Topic(incident, period, null), Map.of());
    }

    /** Tells the listener the incident whenever somebody opens or leaves one of its lists. It must not block. */
    public void listen(Consumer<String> listener) {
        listeners.add(listener);
    }

    /** @param presence the message that a period's watchers get */
    void update(Topic period, String presence) {
        Map<String, List<String>> now = JsonMapper.shared()
                .readTree(presence)
                .get("peers")
                .valueStream()
                .map(peer -> new Editor(
                        peer.get("list").asString(),
                        peer.get("account").asString(),
                        peer.get("name").asString()))
                .distinct()
                .collect(Collectors.groupingBy(Editor::list, Collectors.mapping(Editor::name, Collectors.toList())));
        Map<String, List<String>> before = now.isEmpty() ? byPeriod.remove(period) : byPeriod.put(period, now);
        if (!now.equals(before == null ? Map.of() : before)) {
            listeners.forEach(listener -> listener.accept(period.incident()));
        }
    }
}
