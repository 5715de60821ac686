package org.muster.domain.access;

/** An account as an incident knows it. */
public record Person(String id, String username, String name) {}
