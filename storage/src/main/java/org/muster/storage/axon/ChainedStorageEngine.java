package org.muster.storage.axon;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EventStorageEngine;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.refusal.Reason;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Head;
import org.muster.storage.log.Origin;
import org.muster.storage.log.PositionTaken;
import org.muster.storage.log.Scope;

/**
 * One incident's log for the one thread that writes it. Events are chained as they are appended but only staged, so
 * that a batch of commands shares one {@link #flush}. An event's sequence number is its position.
 *
 * <p>Snapshots live in memory. The writer stores one after each change to an aggregate, so the log has nothing newer
 * than a snapshot unless another node has written. When the heap runs short they go, and are read again from the log.
 */
public final class ChainedStorageEngine implements EventStorageEngine {
    /** The metadata key of an event's {@link Origin}. */
    public static final String ORIGIN = "origin";

    private static final int SNAPSHOTS_KEPT = 12;

    /** A small command can copy a long text to every list, and a commit is held in memory several times over. */
    private static final long MOST_BYTES_OF_A_COMMAND = Runtime.getRuntime().maxMemory() / 8;

    private final EventLog log;
    private final String incident;
    private final List<Entry> staged = new ArrayList<>();
    private final Map<String, DomainEventMessage<?>> stagedSnapshots = new HashMap<>();
    private final Cache<String, DomainEventMessage<?>> snapshots = Caffeine.newBuilder()
            .maximumSize(SNAPSHOTS_KEPT)
            .softValues()
            .executor(Runnable::run)
            .build();
    private Head committed = Head.EMPTY;
    private long writtenByOthersUpTo;

    public ChainedStorageEngine(EventLog log, String incident) {
        this.log = log;
        this.incident = incident;
    }

    /** The end of the log, counting what is staged. */
    public Head head() {
        return staged.isEmpty() ? committed : lastStaged().asHead();
    }

    public long flushedPosition() {
        return committed.position();
    }

    /** The events that belong to no list, past a position that is on disk, staged ones included. */
    public Iterable<Entry> outlineAfter(long position) {
        Scope outline = Scope.outline(incident);
        Iterable<Entry> stored =
                position < flushedPosition() ? log.scan(outline, position, flushedPosition()) : List.of();
        return () -> Stream.concat(
                        StreamSupport.stream(stored.spliterator(), false),
                        staged.stream().filter(outline::includes))
                .iterator();
    }

    public Entry lastStaged() {
        return staged.get(staged.size() - 1);
    }

    /** Drops what is staged, and moves to the end of the log as it now is. */
    public void catchUp() {
        staged.clear();
        stagedSnapshots.clear();
        committed = log.head(incident);
        writtenByOthersUpTo = committed.position();
    }

    /**
     * Makes what is staged durable. With nothing staged it still checks that the log has not moved, since a refusal
     * must rest on current state too.
     *
     * @return false if another writer came first; {@link #catchUp} and decide again
     */
    public boolean flush() {
        if (staged.isEmpty()) {
            if (log.lastPosition(incident) != committed.position()) {
                return false;
            }
        } else {
            try {
                log.append(List.copyOf(staged));
            } catch (PositionTaken taken) {
                return false;
            }
        }
        committed = head();
        staged.clear();
        snapshots.putAll(stagedSnapshots);
        stagedSnapshots.clear();
        return true;
    }

    /** A list's events past a version, staged ones included, given the version that it has now. */
    public List<Event> eventsSince(Scope list, int version, int currentVersion) {
        List<Entry> newest = staged.stream().filter(list::includes).toList();
        int wanted = currentVersion - version;
        List<Entry> entries = new ArrayList<>(
                wanted > newest.size()
                        ? log.readBack(list, committed.position() + 1, wanted - newest.size())
                        : List.of());
        Collections.reverse(entries);
        entries.addAll(newest);
        return entries.subList(entries.size() - wanted, entries.size()).stream()
                .map(entry -> entry.recorded().event())
                .toList();
    }

    @Override
    public void appendEvents(List<? extends EventMessage<?>> events) {
        List<Entry> sealed = new ArrayList<>();
        Head head = head();
        long bytes = 0;
        for (EventMessage<?> event : events) {
            Entry entry = Entry.seal(
                    incident,
                    (Recorded) event.getPayload(),
                    (Origin) requireNonNull(event.getMetaData().get(ORIGIN)),
                    head);
            bytes += entry.size();
            if (bytes > MOST_BYTES_OF_A_COMMAND) {
                throw Reason.NOT_ENOUGH_MEMORY.refuse();
            }
            sealed.add(entry);
            head = entry.asHead();
        }
        staged.addAll(sealed);
    }

    @Override
    public DomainEventStream readEvents(String stream, long firstPosition) {
        Stream<Entry> unflushed = List.copyOf(staged).stream()
                .filter(entry ->
                        entry.position() >= firstPosition && entry.stream().equals(stream));
        boolean snapshotIsCurrent = firstPosition > writtenByOthersUpTo;
        Iterable<Entry> stored = snapshotIsCurrent
                ? List.of()
                : log.scan(Scope.stream(incident, stream), firstPosition - 1, committed.position());
        return DomainEventStream.concat(
                DomainEventStream.of(messages(StreamSupport.stream(stored.spliterator(), false))),
                DomainEventStream.of(messages(unflushed)));
    }

    @Override
    public void storeSnapshot(DomainEventMessage<?> snapshot) {
        stagedSnapshots.put(snapshot.getAggregateIdentifier(), snapshot);
    }

    @Override
    public Optional<DomainEventMessage<?>> readSnapshot(String stream) {
        return Optional.ofNullable(
                stagedSnapshots.containsKey(stream) ? stagedSnapshots.get(stream) : snapshots.getIfPresent(stream));
    }

    @Override
    public Stream<? extends TrackedEventMessage<?>> readEvents(@Nullable TrackingToken token, boolean mayBlock) {
        throw new UnsupportedOperationException("Projections follow the EventLog by position, with no Axon processor");
    }

    private static Stream<DomainEventMessage<?>> messages(Stream<Entry> entries) {
        return entries.map(entry ->
                new GenericDomainEventMessage<>(entry.stream(), entry.stream(), entry.position(), entry.recorded()));
    }
}
