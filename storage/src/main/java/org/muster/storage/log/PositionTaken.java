package org.muster.storage.log;

/** Another writer has appended first. Nothing of this append was written. */
public final class PositionTaken extends RuntimeException {
    public PositionTaken(Entry first) {
        super("Incident " + first.incident() + " already has a position " + first.position(), null, false, false);
    }
}
