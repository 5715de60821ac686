package org.muster.storage.views;

import java.util.Optional;

/** Views by incident and name. Any method may throw {@link StorageException}. */
public interface ViewStore {
    /** A view's encoded state, with the position that it reflects. */
    @SuppressWarnings("ArrayRecordComponent") // Saved views are passed along, never compared.
    record Saved(long position, byte[] state) {}

    Optional<Saved> find(String incident, String name);

    /** Keeps the view, unless one of a later position is there. */
    void save(String incident, String name, Saved view);

    void clear();
}
