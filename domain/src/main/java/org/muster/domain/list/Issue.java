package org.muster.domain.list;

import java.time.Instant;

/** The moment at which a revision came into force. */
public record Issue(int revision, long position, Instant time) {}
