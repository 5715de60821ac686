package org.muster.storage.proof;

import java.util.Locale;

/** Hears how far a long task is. It is told often, from any thread, and must be quick. */
@FunctionalInterface
public interface Progress {
    Progress UNWATCHED = (stage, done, total) -> {};

    /** A task goes through some of these, in this order. */
    enum Stage {
        CHECKING,
        REPLAYING,
        STORING,
        EVENTS,
        HISTORY,
        REVISIONS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    void at(Stage stage, long done, long total);
}
