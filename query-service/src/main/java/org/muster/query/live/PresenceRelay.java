package org.muster.query.live;

import java.util.List;
import java.util.function.BiConsumer;
import org.muster.storage.nodes.Noticeboard;

/** Tells the other nodes who is in each period on this one, and hears the same of them. */
final class PresenceRelay {
    private static final String SUBJECT = "presence";

    private final Noticeboard noticeboard;

    PresenceRelay(Noticeboard noticeboard) {
        this.noticeboard = noticeboard;
    }

    /** @param peers JSON objects with commas between them, or nothing */
    void tell(Topic period, String peers) {
        noticeboard.post(SUBJECT + "/" + period.incident() + "/" + period.period(), peers);
    }

    void listen(BiConsumer<Topic, List<String>> listener) {
        noticeboard.listen((subject, peers) -> {
            String[] names = subject.split("/", -1);
            if (names[0].equals(SUBJECT)) {
                listener.accept(new Topic(names[1], names[2], null), peers);
            }
        });
    }
}
