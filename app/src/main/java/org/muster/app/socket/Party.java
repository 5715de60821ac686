package org.muster.app.socket;

/** What is behind a socket: an account's conversation, or a grant's. */
interface Party {

    void receive(String message);

    /** Whether it follows a view, and so needs heartbeats to tell a quiet server from a lost one. */
    boolean isWatching();

    /** Whether it has shown who it is. One that has not is not kept waiting for long. */
    default boolean isKnown() {
        return true;
    }

    void closed();
}
