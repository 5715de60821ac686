package org.muster.storage.mongo;

import static org.springframework.data.domain.Sort.Direction.ASC;
import static org.springframework.data.domain.Sort.Direction.DESC;
import static org.springframework.data.mongodb.core.query.Criteria.where;
import static org.springframework.data.mongodb.core.query.Query.query;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bson.Document;
import org.muster.storage.StorageException;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.PositionTaken;
import org.muster.storage.log.Scope;
import org.springframework.data.domain.Sort;
import org.springframework.data.mongodb.core.query.Criteria;
import org.springframework.data.mongodb.core.query.Query;

/** A commit may only begin where the log ends, so racing commits begin alike, and a unique index lets one in. */
final class MongoLog implements EventLog {
    private static final List<Document> HEADS = List.of(
            Document.parse("{$sort: {incident: -1, first: -1}}"),
            Document.parse("{$group: {_id: '$incident', last: {$first: '$last'}}}"));

    private final Database database;
    private final Commits commits;
    private final Tail tail;

    MongoLog(Database database, Changes changes) {
        this.database = database;
        this.commits = new Commits(database);
        this.tail = new Tail(this, changes);
    }

    @Override
    public void append(List<Entry> entries) {
        Entry first = entries.get(0);
        long last = lastPosition(first.incident());
        if (last >= first.position()) {
            throw new PositionTaken(first);
        }
        if (last < first.position() - 1) {
            throw new StorageException("The log of %s ends at %d, not %d; after a restore, restart every node."
                    .formatted(first.incident(), last, first.position() - 1));
        }
        Document commit = commits.prepare(entries);
        if (!database.insert(Schema.COMMITS, commit)) {
            commits.discard(commit);
            // The server refuses a duplicate only after waiting for a majority to hold the winner. If it is still
            // unreadable, that wait ran out, and a writer that was told to catch up would go round for ever.
            throw lastPosition(first.incident()) >= first.position() ? new PositionTaken(first) : database.noMajority();
        }
        tail.appended(entries);
    }

    @Override
    public List<Entry> read(Scope scope, long after, long upTo, int limit) {
        return new Stretch(scope.incident(), StoredEvent.nameOf(scope), after, upTo, limit, false)
                .read(database, commits, Long.MAX_VALUE);
    }

    @Override
    public List<Entry> readBack(Scope scope, long before, int limit) {
        Criteria reaching = in(scope.incident())
                .and("scopes")
                .is(StoredEvent.ALL)
                .and("last")
                .gte(before - 1);
        long end = lastOf(query(reaching).with(Sort.by(ASC, "last")).withHint(Schema.BY_SCOPE))
                .orElse(before - 1);
        return new Stretch(scope.incident(), StoredEvent.nameOf(scope), 0, before - 1, limit, true)
                .read(database, commits, end);
    }

    @Override
    public List<byte[]> lines(String incident, long after, long upTo, int limit) {
        return new Stretch(incident, StoredEvent.ALL, after, upTo, limit, false)
                .stored(database, commits, Long.MAX_VALUE).stream()
                        .map(event -> event.line().getData())
                        .toList();
    }

    @Override
    public Map<String, Entry> lastEventsOf(String incident, Collection<String> commandIds) {
        Set<String> wanted = Set.copyOf(commandIds);
        Map<String, Entry> entries = new HashMap<>();
        List<Document> found = database.direct(
                Schema.COMMITS,
                (session, all) -> all.find(
                                session, Filters.and(Filters.eq("incident", incident), Filters.in("commands", wanted)))
                        .hintString(Schema.BY_COMMAND)
                        .into(new ArrayList<>()));
        found.stream()
                .flatMap(commit -> Commits.partsOf(commit).stream())
                .flatMap(part -> commits.eventsOf(part).stream())
                .filter(event -> wanted.contains(event.command()))
                .collect(Collectors.toMap(
                        StoredEvent::command,
                        event -> event,
                        BinaryOperator.maxBy(Comparator.comparingLong(StoredEvent::position))))
                .forEach((command, event) -> entries.put(command, event.entry()));
        return entries;
    }

    @Override
    public long lastPosition(String incident) {
        return database.direct(Schema.COMMITS, (session, all) -> {
            Document last = all.find(session, Filters.eq("incident", incident))
                    .hintString(Schema.BY_POSITION)
                    .sort(Sorts.descending("first"))
                    .projection(Projections.include("last"))
                    .first();
            return last == null ? 0L : last.getLong("last");
        });
    }

    @Override
    public long positionAt(String incident, Instant time) {
        long millis = time.toEpochMilli();
        Query latest = query(in(incident).and("time").lte(millis)).with(Sort.by(DESC, "time", "first"));
        return find(latest.withHint(Schema.BY_TIME).limit(1)).stream()
                .flatMap(commit -> Commits.partsOf(commit).stream())
                .filter(part -> part.getLong("time") <= millis)
                .reduce((earlier, later) -> later)
                .stream()
                .flatMap(part -> commits.eventsOf(part).stream())
                .filter(event -> event.time() <= millis)
                .mapToLong(StoredEvent::position)
                .max()
                .orElse(0);
    }

    @Override
    public List<String> incidents() {
        return List.copyOf(lastPositions().keySet());
    }

    @Override
    public void listen(Consumer<List<Entry>> listener) {
        tail.listen(listener);
    }

    /** Every incident's last position, at the cost of one index probe for each. */
    Map<String, Long> lastPositions() {
        return database.direct(Schema.COMMITS, (session, collection) -> {
            Map<String, Long> heads = new TreeMap<>();
            collection
                    .aggregate(session, HEADS)
                    .forEach(head -> heads.put(head.getString("_id"), head.getLong("last")));
            return heads;
        });
    }

    private Optional<Long> lastOf(Query commit) {
        commit.limit(1).fields().include("last");
        return find(commit).stream().findFirst().map(found -> found.getLong("last"));
    }

    private List<Document> find(Query query) {
        return database.call(mongo -> mongo.find(query, Document.class, Schema.COMMITS));
    }

    private static Criteria in(String incident) {
        return where("incident").is(incident);
    }
}
