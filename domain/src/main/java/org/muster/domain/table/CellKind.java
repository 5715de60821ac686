package org.muster.domain.table;

/** What a column holds. Every cell is kept as text in one spelling, so comparing and logging need no types. */
public enum CellKind {
    TEXT,
    /** Text that merges as people type. */
    LONG_TEXT,
    COUNT,
    TICK,
    DAY,
    CHOICE
}
