package org.muster.command.aggregates;

import org.muster.domain.period.Timetable;
import org.muster.storage.axon.ChainedStorageEngine;
import org.muster.storage.log.Entry;

/** When each period runs, for the writer, which must find those that overlap without loading them all. */
final class KnownTimetable {
    private final ChainedStorageEngine engine;
    private Timetable flushed = Timetable.EMPTY;
    private long position;

    KnownTimetable(ChainedStorageEngine engine) {
        this.engine = engine;
    }

    /** Staged events count, but are not kept: their batch may yet be decided again. */
    Timetable now() {
        Timetable timetable = flushed;
        for (Entry entry : engine.outlineAfter(position)) {
            timetable = timetable.evolve(entry.recorded());
            if (entry.position() <= engine.flushedPosition()) {
                flushed = timetable;
            }
        }
        position = engine.flushedPosition();
        return timetable;
    }
}
