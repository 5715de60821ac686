package org.muster.domain.access;

import org.muster.domain.log.Actor;

/** The signed-in account behind a command or a read. */
public record Caller(Actor actor, boolean administrator) {}
