package org.muster.query.live;

import org.muster.domain.access.Caller;
import org.muster.domain.refusal.Refused;
import org.slf4j.LoggerFactory;

/** A client's socket, as the feed needs it. No method blocks. */
public interface Outlet {
    /** Why the server ends a socket. */
    enum Ending {
        /** The client can reconnect, and resume by position. */
        TRY_AGAIN,
        ROLE_LOST;

        /** How a socket ends when serving it has failed. */
        static Ending after(Throwable failure) {
            if (failure instanceof Refused) {
                return ROLE_LOST;
            }
            LoggerFactory.getLogger(Outlet.class).warn("A socket could not be served: {}", failure.toString());
            return TRY_AGAIN;
        }
    }

    Caller caller();

    /** Queues a message. A client whose queue is full is dropped. */
    void send(String message);

    /** Runs the action once all that is queued has been written; never, if the socket closes first. */
    void whenDrained(Runnable action);

    void end(Ending why);
}
