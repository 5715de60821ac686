package org.muster.query.reading;

import org.jspecify.annotations.Nullable;

/**
 * Which state of a list a reader wants: by default, the working copy now.
 *
 * @param at a position or an ISO instant
 * @param inForce whether to show the revision then in force instead of the working copy
 */
public record Selection(@Nullable String at, @Nullable Integer revision, boolean inForce) {
    public static final Selection NOW = new Selection(null, null, false);
}
