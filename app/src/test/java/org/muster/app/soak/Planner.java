package org.muster.app.soak;

import java.net.URI;
import java.util.Random;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import org.muster.app.soak.Tally.Count;
import org.muster.app.soak.model.Staffer;

/** Sends one account's errands, each as soon as the last is answered, by a way that is picked at random. */
final class Planner implements Runnable {
    private final Workplace place;
    private final URI server;
    private final Staffer staffer;
    private final Random random;
    private final BooleanSupplier done;
    private final BooleanSupplier killed;
    private CommandSocket socket;

    Planner(Workplace place, URI server, Staffer staffer, Random random, BooleanSupplier done, BooleanSupplier killed) {
        this.place = place;
        this.server = server;
        this.staffer = staffer;
        this.random = random;
        this.done = done;
        this.killed = killed;
    }

    @Override
    public void run() {
        Errands errands = new Errands(place, staffer, random);
        try {
            while (!done.getAsBoolean()) {
                Errand errand = errands.next();
                if (place.ledger().open(errand)) {
                    deliver(errand);
                }
            }
        } catch (CompletionException cutOff) {
            if (!killed.getAsBoolean()) {
                throw cutOff;
            }
        } finally {
            hangUp();
        }
    }

    private void deliver(Errand errand) {
        if (!(errand instanceof Errand.Plain plain) || oneIn(4)) {
            post(errand);
            return;
        }
        socket().send(plain);
        if (oneIn(15)) {
            hangUp();
            place.tally().add(Count.DROPPED_SOCKETS, 1);
            resend(plain);
        } else if (oneIn(15)) {
            place.ledger().repeating(plain);
            socket().send(plain);
        }
        socket().settle();
    }

    /** The copy on the dropped socket may be decided before this one, after it or never. */
    private void resend(Errand.Plain errand) {
        place.ledger().repeating(errand);
        if (oneIn(2)) {
            post(errand);
        } else {
            socket().send(errand);
        }
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private void post(Errand errand) {
        place.ledger().answered(errand, errand.post(server, place.mirror().path()));
    }

    private CommandSocket socket() {
        if (socket == null) {
            socket = new CommandSocket(place, staffer.at(server), killed);
        }
        return socket;
    }

    private void hangUp() {
        if (socket != null) {
            socket.close();
            socket = null;
        }
    }
}
