package org.muster.domain.log;

import java.time.Instant;

/** Where an event stands in its incident's log, when it happened, and at whose command. */
public record Stamp(long position, Instant time, Actor actor) {}
