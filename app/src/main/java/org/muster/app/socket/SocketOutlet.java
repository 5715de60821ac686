package org.muster.app.socket;

import jakarta.websocket.CloseReason;
import jakarta.websocket.Session;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.muster.domain.access.Caller;
import org.muster.query.live.Outlet;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A client's socket, written through a bounded queue. */
final class SocketOutlet implements Outlet {
    static final int ROLE_LOST = 4403;

    private static final Logger LOG = LoggerFactory.getLogger(SocketOutlet.class);

    /** Characters that may wait for one reader. Readers of one message share it, so this is not the cost of each. */
    private static final long CAPACITY = 8 << 20;

    private static final Duration LONGEST_WRITE = Duration.ofSeconds(30);

    private final Session session;
    private final Caller caller;
    private final Executor blockingWork;
    private final SendQueue queue;

    SocketOutlet(Session session, Caller caller, Executor blockingWork) {
        this.session = session;
        this.caller = caller;
        this.blockingWork = blockingWork;
        this.queue = new SendQueue(this::write, CAPACITY, () -> end(Ending.TRY_AGAIN));
        session.getAsyncRemote().setSendTimeout(LONGEST_WRITE.toMillis());
    }

    @Override
    public Caller caller() {
        return caller;
    }

    @Override
    public void send(String message) {
        queue.send(message);
    }

    @Override
    public void whenDrained(Runnable action) {
        queue.whenDrained(action);
    }

    @Override
    public void end(Ending why) {
        close(why == Ending.ROLE_LOST ? ROLE_LOST : CloseReason.CloseCodes.TRY_AGAIN_LATER.getCode());
    }

    void close(int code) {
        queue.stop();
        quietly(() -> session.close(new CloseReason(() -> code, "")));
    }

    /** Every client answers a ping by itself, even a background tab, which shows that it is still there. */
    void ping() {
        queue.whenDrained(() -> quietly(() -> session.getAsyncRemote().sendPing(ByteBuffer.allocate(0))));
    }

    void closed() {
        queue.stop();
    }

    private void write(String message, Consumer<Boolean> done) {
        Completions.write(() -> session.getAsyncRemote().sendText(message, result -> done.accept(result.isOK())));
    }

    /** Control frames are written in blocking mode, so they wait on threads that nobody else needs. */
    private void quietly(ControlFrame frame) {
        blockingWork.execute(() -> {
            try {
                frame.write();
            } catch (IOException | RuntimeException e) {
                LOG.debug("The socket had already gone", e);
            }
        });
    }

    private interface ControlFrame {
        void write() throws IOException;
    }
}
