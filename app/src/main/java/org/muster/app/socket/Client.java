package org.muster.app.socket;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.muster.query.live.Outlet;

/** One open socket. The container calls it from one thread at a time; the heartbeat, from another. */
final class Client {
    private static final int SILENT_BEATS_ALLOWED = 6;

    private final SocketOutlet outlet;
    private final Party party;
    private final int messageLimit;
    private final AtomicInteger silentBeats = new AtomicInteger();
    private final CompletableFuture<@Nullable Void> gone = new CompletableFuture<>();
    private StringBuilder parts = new StringBuilder();
    private volatile boolean dismissed;

    Client(SocketOutlet outlet, Party party, int messageLimit) {
        this.outlet = outlet;
        this.party = party;
        this.messageLimit = messageLimit;
    }

    /** Gathers a message from its parts. Of one past the limit it keeps only enough to have it refused. */
    synchronized void receive(String part, boolean last) {
        if (dismissed) {
            return;
        }
        heard();
        if (parts.length() <= messageLimit) {
            parts.append(part);
        }
        if (last) {
            String message = parts.toString();
            parts = new StringBuilder();
            party.receive(message);
        }
    }

    void heard() {
        if (party.isKnown()) {
            silentBeats.set(0);
        }
    }

    void beat(String heartbeat) {
        if (silentBeats.incrementAndGet() > SILENT_BEATS_ALLOWED) {
            outlet.end(Outlet.Ending.TRY_AGAIN);
            return;
        }
        outlet.ping();
        if (party.isWatching()) {
            outlet.send(heartbeat);
        }
    }

    /** Closing takes a while, and nothing that arrives meanwhile is acted on. */
    void close(int code) {
        dismissed = true;
        outlet.close(code);
    }

    /** Closes once the message in hand is dealt with and what is queued is written. Completes when it has closed. */
    synchronized CompletableFuture<@Nullable Void> closeWhenAnswered(int code) {
        dismissed = true;
        outlet.whenDrained(() -> outlet.close(code));
        return gone;
    }

    void whenClosed(Runnable action) {
        CompletableFuture<Void> unused = gone.thenRun(action);
    }

    void closed() {
        outlet.closed();
        party.closed();
        gone.complete(null);
    }
}
