package org.muster.app.server;

/** Something that an operator can mend. The message is one plain sentence that says how. */
public final class CannotStart extends RuntimeException {
    public CannotStart(String message) {
        super(message);
    }
}
