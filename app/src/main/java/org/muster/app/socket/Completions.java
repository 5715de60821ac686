package org.muster.app.socket;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;

/**
 * Tomcat hands the end of every write to its pool, even when the system took the message at once. An edit would then
 * wake a thread for each of its viewers, and those would crowd out the one that is still sending. So a write that
 * ends at once is completed by its own thread, after Tomcat has returned and let go of its locks.
 */
final class Completions {
    /** Tomcat's class for them, which is private. Under another name they would merely go to the pool again. */
    static final String COMPLETION = "org.apache.tomcat.websocket.server.WsRemoteEndpointImplServer$OnResultRunnable";

    private static final ThreadLocal<Completions> OWN = ThreadLocal.withInitial(Completions::new);

    private final Queue<Runnable> due = new ArrayDeque<>();
    private boolean writing;

    private Completions() {}

    /** Tomcat's executor: the pool, but for the completions of a thread that is inside {@link #write}. */
    static Executor before(Executor pool) {
        return work -> {
            Completions own = OWN.get();
            if (own.writing && work.getClass().getName().equals(COMPLETION)) {
                own.due.add(work);
            } else {
                pool.execute(work);
            }
        };
    }

    /** Starts a write, and runs whatever completions that brings. A long message has one for each of its frames. */
    static void write(Runnable start) {
        Completions own = OWN.get();
        boolean outer = own.writing;
        own.writing = true;
        try {
            start.run();
        } finally {
            try {
                for (Runnable next = own.due.poll(); next != null; next = own.due.poll()) {
                    next.run();
                }
            } finally {
                own.writing = outer;
            }
        }
    }
}
