package org.muster.domain.log;

/** Who did it: an account's id, which never changes, and the name that it had then. */
public record Actor(String id, String name) {}
