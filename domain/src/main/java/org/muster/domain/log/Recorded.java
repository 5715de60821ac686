package org.muster.domain.log;

/** An event in its place in the log. All state is a fold of these. */
public record Recorded(Stamp stamp, Subject subject, Event event) {
    public long position() {
        return stamp.position();
    }
}
