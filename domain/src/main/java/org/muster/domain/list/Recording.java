package org.muster.domain.list;

import java.time.Instant;
import org.muster.domain.log.Actor;
import org.muster.domain.naming.Spelling;

/** That a signature was given outside Muster: how, and who recorded it when. */
public record Recording(Means means, Actor by, Instant time) {
    /** How the approval reached the person who recorded it. */
    public enum Means {
        PAPER,
        RADIO;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }
}
