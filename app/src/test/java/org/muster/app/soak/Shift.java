package org.muster.app.soak;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.muster.app.Jar;
import org.muster.app.soak.model.Staffer;

/** Ten planners and a viewer at work on one incident, until they are told to stop or the server is killed. */
final class Shift implements AutoCloseable {
    private static final int PLANNERS = 10;
    private static final Duration LONGEST_FUSE = Duration.ofMillis(60);

    private final Workplace place;
    private final Jar server;
    private final Random random;
    private final Viewer viewer;
    private final List<CompletableFuture<Void>> planners = new ArrayList<>();
    private volatile boolean over;
    private volatile boolean killed;

    Shift(Workplace place, Jar server, long seed) {
        this.place = place;
        this.server = server;
        this.random = new Random(seed);
        this.viewer = new Viewer(place, server.address(), new Random(random.nextLong()));
        for (int i = 0; i < PLANNERS; i++) {
            Staffer staffer = place.cast().get(i % place.cast().size());
            Planner planner = new Planner(
                    place,
                    server.address(),
                    staffer,
                    new Random(random.nextLong()),
                    () -> over || killed,
                    () -> killed);
            planners.add(CompletableFuture.runAsync(planner, work -> new Thread(work, "planner").start()));
        }
    }

    void workFor(int acknowledgements) {
        int enough = place.ledger().acknowledged() + acknowledgements;
        workUntil(() -> place.ledger().acknowledged() >= enough, () -> acknowledgements + " acknowledgements");
    }

    void workUntil(BooleanSupplier condition, Supplier<String> awaited) {
        Patience patience = new Patience();
        while (!condition.getAsBoolean()) {
            viewer.listen();
            planners.stream().filter(CompletableFuture::isDone).forEach(CompletableFuture::join);
            patience.check(awaited);
        }
    }

    void killInAVolley() {
        killInAVolleyAfter(() -> {});
    }

    /** Sends a volley of large commands once the wait is over, and kills the server at a random moment of its work on them. */
    void killInAVolleyAfter(Runnable wait) {
        List<Errand.Plain> volley = new Errands(place, place.admin(), new Random(random.nextLong())).large();
        try (CommandSocket socket = new CommandSocket(place, place.admin().at(server.address()), () -> killed)) {
            wait.run();
            volley.stream().filter(place.ledger()::open).forEach(socket::send);
            LockSupport.parkNanos(random.nextLong(LONGEST_FUSE.toNanos()));
            kill();
            socket.settle();
        }
    }

    private void kill() {
        killed = true;
        server.kill();
    }

    @Override
    public void close() {
        over = true;
        try (viewer) {
            planners.forEach(CompletableFuture::join);
        }
    }
}
