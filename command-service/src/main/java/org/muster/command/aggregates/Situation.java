package org.muster.command.aggregates;

import java.time.Instant;
import org.muster.domain.decision.Context;
import org.muster.domain.log.Stamp;

/** A decision's context, which can also say where and when its events will stand. */
public interface Situation extends Context {
    /** The stamp of the command's first event. */
    Stamp nextStamp();

    @Override
    default Instant now() {
        return nextStamp().time();
    }
}
