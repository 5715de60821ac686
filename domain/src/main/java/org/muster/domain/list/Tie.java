package org.muster.domain.list;

/**
 * A move of a resource that is not yet in force, seen from one of its two lists. Tied lists come into force together.
 *
 * @param list the other list
 * @param outgoing whether the resource left this list
 */
public record Tie(String list, String row, String rowThere, boolean outgoing) {}
