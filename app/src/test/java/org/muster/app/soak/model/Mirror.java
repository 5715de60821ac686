package org.muster.app.soak.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.muster.domain.log.Event;
import org.muster.domain.log.Subject;
import org.muster.storage.log.Entry;
import org.muster.storage.log.Head;
import org.muster.storage.log.StoredJson;
import tools.jackson.databind.JsonNode;

/** One incident's log as the server has shown it. One thread adds to it, and any may read. */
public final class Mirror {
    private final String incident;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, List<Event>> eventsOfLists = new HashMap<>();
    private volatile Folded state = Folded.NOTHING;

    public Mirror(String incident) {
        this.incident = incident;
    }

    /** Takes an event as the API gives it, which must be the next link of the chain. */
    public void add(JsonNode event) {
        Entry entry =
                Entry.parse(StoredJson.MAPPER.writeValueAsBytes(event.asObject().without("hash")));
        assertThat(List.of(entry.position(), entry.previous()))
                .as("the event after %d of %s", head().position(), incident)
                .isEqualTo(List.of(head().position() + 1, head().hash()));
        add(entry);
    }

    public synchronized void add(Entry entry) {
        Subject subject = entry.recorded().subject();
        entries.add(entry);
        eventsOf(subject.period(), subject.list()).add(entry.recorded().event());
        state = state.evolve(entry.recorded());
    }

    public String incident() {
        return incident;
    }

    public String path() {
        return "/api/incidents/" + incident;
    }

    public Folded state() {
        return state;
    }

    public synchronized Head head() {
        return entries.isEmpty() ? Head.EMPTY : entries.get(entries.size() - 1).asHead();
    }

    public synchronized List<Entry> after(long position) {
        return List.copyOf(entries.subList((int) position, entries.size()));
    }

    synchronized List<Event> eventsBetween(String period, String list, int version, int laterVersion) {
        return List.copyOf(eventsOf(period, list).subList(version, laterVersion));
    }

    private List<Event> eventsOf(String period, String list) {
        return eventsOfLists.computeIfAbsent(period + "/" + list, key -> new ArrayList<>());
    }
}
