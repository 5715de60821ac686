package org.muster.domain.log;

import org.jspecify.annotations.Nullable;

/** The part of an incident that an event is about. {@code version} counts a list's events, this one included. */
public record Subject(
        @Nullable String period,
        @Nullable String list,
        @Nullable Integer version) {
    public static final Subject INCIDENT = new Subject(null, null, null);

    public static Subject ofPeriod(String period) {
        return new Subject(period, null, null);
    }
}
