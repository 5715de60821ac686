package org.muster.command.writing;

import org.jspecify.annotations.Nullable;
import org.muster.storage.log.Entry;

/** The answer to an accepted command: its last event's position, and the list's version where there is one. */
public record Ack(long position, @Nullable Integer version) {
    static Ack of(Entry last) {
        return new Ack(last.position(), last.recorded().subject().version());
    }
}
