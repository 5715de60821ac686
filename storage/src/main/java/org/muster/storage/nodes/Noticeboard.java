package org.muster.storage.nodes;

import java.util.List;
import java.util.function.BiConsumer;

/** Each node keeps at most one note on each subject. A node's notes go when it does. No method blocks or throws. */
public interface Noticeboard {
    /** The board of a store that has only one node. */
    Noticeboard ALONE = new Noticeboard() {
        @Override
        public void post(String subject, String note) {}

        @Override
        public void listen(BiConsumer<String, List<String>> listener) {}
    };

    /** Replaces this node's note on a subject. An empty one takes it down. */
    void post(String subject, String note);

    /** Tells the listener a subject and all the other nodes' notes on it, whenever they change. It must not block. */
    void listen(BiConsumer<String, List<String>> listener);
}
