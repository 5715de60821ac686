package org.muster.query.projection;

import java.util.Optional;

/** A view as of a position. It has no state before the first event in its scope. */
public record Projected<S>(long position, Optional<S> state) {
    static <S> Projected<S> nothing() {
        return new Projected<>(0, Optional.empty());
    }
}
