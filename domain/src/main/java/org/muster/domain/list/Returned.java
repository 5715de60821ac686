package org.muster.domain.list;

import java.time.Instant;
import org.muster.domain.log.Actor;

/** An approver's reason for sending a list back. */
public record Returned(Actor by, Instant time, String reason) {}
