package org.muster.storage.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.muster.storage.StorageException;

/** Each incident's checkpoints, which are only ever added to. Any method may throw {@link StorageException}. */
public interface CheckpointStore {
    int PAGE = 500;

    /** Returns once they are on disk. One whose position and slot are taken is left out. */
    void add(List<Checkpoint> checkpoints);

    /** The first ones past a position and slot, in that order. */
    List<Checkpoint> read(String incident, long position, String slot, int limit);

    /** The last ones at or before a position, newest first. */
    List<Checkpoint> readBack(String incident, long upTo, int limit);

    Optional<Checkpoint> lastImport(String incident);

    List<String> incidents();

    default Optional<Checkpoint> last(String incident, long upTo) {
        return readBack(incident, upTo, 1).stream().findFirst();
    }

    /** All up to a position, in order, a page at a time. */
    default Iterable<Checkpoint> scan(String incident, long upTo) {
        return () -> Stream.iterate(read(incident, 0, "", PAGE), page -> !page.isEmpty(), page -> {
                    Checkpoint last = page.get(page.size() - 1);
                    return page.size() < PAGE ? List.of() : read(incident, last.position(), last.slot(), PAGE);
                })
                .flatMap(List::stream)
                .takeWhile(checkpoint -> checkpoint.position() <= upTo)
                .iterator();
    }

    /** Adds any number, a page at a time. */
    default void addAll(Iterable<Checkpoint> checkpoints) {
        List<Checkpoint> page = new ArrayList<>();
        for (Checkpoint checkpoint : checkpoints) {
            page.add(checkpoint);
            if (page.size() == PAGE) {
                add(page);
                page = new ArrayList<>();
            }
        }
        add(page);
    }
}
