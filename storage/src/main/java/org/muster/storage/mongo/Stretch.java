package org.muster.storage.mongo;

import com.mongodb.client.MongoCursor;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.muster.storage.log.Entry;

/** One read of the log: up to {@code limit} events of a scope, past {@code after} and no further than {@code upTo}. */
record Stretch(String incident, String scope, long after, long upTo, int limit, boolean newestFirst) {
    /** @param lastCommitEnds where the commit that holds {@code upTo} ends, or any later position */
    List<Entry> read(Database database, Commits commits, long lastCommitEnds) {
        return stored(database, commits, lastCommitEnds).stream()
                .map(StoredEvent::entry)
                .toList();
    }

    /** The same events, unparsed. */
    List<StoredEvent> stored(Database database, Commits commits, long lastCommitEnds) {
        if (after >= upTo || limit <= 0) {
            return List.of();
        }
        // Every commit found has an event to give, except perhaps the one in which the stretch begins.
        int mostCommits = (int) Math.min(Math.min(limit + 1L, upTo - after), Integer.MAX_VALUE);
        return database.direct(Schema.COMMITS, (session, collection) -> {
            try (MongoCursor<Document> found = collection
                    .find(
                            session,
                            Filters.and(
                                    Filters.eq("incident", incident),
                                    Filters.eq("scopes", scope),
                                    Filters.gt("last", after),
                                    Filters.lte("last", lastCommitEnds)))
                    .hintString(Schema.BY_SCOPE)
                    .sort(new Document("last", newestFirst ? -1 : 1))
                    .projection(onlyWanted())
                    .limit(mostCommits)
                    .cursor()) {
                return gather(found, commits);
            }
        });
    }

    private List<StoredEvent> gather(MongoCursor<Document> found, Commits commits) {
        List<StoredEvent> entries = new ArrayList<>();
        while (entries.size() < limit && found.hasNext()) {
            Document commit = found.next();
            if (commit.getLong("first") > upTo) {
                break;
            }
            for (Document part : inOrder(Commits.partsOf(commit))) {
                if (entries.size() < limit && mayHaveWanted(part)) {
                    inOrder(commits.eventsOf(part)).stream()
                            .filter(this::wants)
                            .limit(limit - entries.size())
                            .forEach(entries::add);
                }
            }
        }
        return entries;
    }

    private boolean wants(StoredEvent event) {
        return event.position() > after
                && event.position() <= upTo
                && event.scopes().contains(scope);
    }

    private boolean mayHaveWanted(Document part) {
        return part.getLong("last") > after
                && part.getLong("first") <= upTo
                && part.getList("scopes", String.class, List.of(scope)).contains(scope);
    }

    /** {@link #wants}, on the server: a busy commit holds the edits of many lists, and only one list's need be sent. */
    private Bson onlyWanted() {
        Document wanted = new Document(
                "$and",
                List.of(
                        new Document("$gt", List.of("$$this.position", after)),
                        new Document("$lte", List.of("$$this.position", upTo)),
                        new Document("$in", List.of(new Document("$literal", scope), "$$this.scopes"))));
        return Projections.fields(
                Projections.include("first", "last", "parts"),
                Projections.computed(
                        "events", new Document("$filter", new Document("input", "$events").append("cond", wanted))));
    }

    private <T> List<T> inOrder(List<T> oldestFirst) {
        List<T> ordered = new ArrayList<>(oldestFirst);
        if (newestFirst) {
            Collections.reverse(ordered);
        }
        return ordered;
    }
}
