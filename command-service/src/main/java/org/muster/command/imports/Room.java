package org.muster.command.imports;

import java.util.Collection;
import org.muster.domain.refusal.Reason;

/**
 * Refuses a file before it fills the heap, which would fail everyone's edits and not only the import. It goes by what
 * is free now, so imports must take turns.
 */
public final class Room {
    /** What is left for the rest of the server. */
    private static final long RESERVE = 16 << 20;

    /** What merging, committing, projecting and reporting take at their peak, beyond the rows as they were read. */
    private static final int BYTES_PER_ROW = 1200;

    private static final int BYTES_PER_CELL = 100;
    private static final int BYTES_PER_CHARACTER = 8;

    private long needed;

    /** Refuses unless this much more fits. */
    public static void require(long bytes) {
        if (free() - bytes < RESERVE) {
            // Garbage counts as used. Twice the reserve is then asked for, so that the next row does not collect again.
            System.gc();
            if (free() - bytes < 2 * RESERVE) {
                throw Reason.NOT_ENOUGH_MEMORY.refuse();
            }
        }
    }

    /** Refuses if what has been read so far has all but filled the heap. */
    public static void requireSome() {
        require(0);
    }

    public void count(Collection<String> row) {
        requireSome();
        needed += BYTES_PER_ROW;
        row.forEach(cell -> needed += BYTES_PER_CELL + (long) BYTES_PER_CHARACTER * cell.length());
    }

    /** Refuses unless the rows that were counted can be imported. */
    public void requireForRows() {
        require(needed);
    }

    private static long free() {
        Runtime heap = Runtime.getRuntime();
        return heap.maxMemory() - heap.totalMemory() + heap.freeMemory();
    }
}
