package org.muster.query.trail;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Location;
import org.muster.domain.list.Issue;
import org.muster.domain.log.Actor;
import org.muster.domain.naming.Spelling;

/**
 * One stay of a resource on one list, told as the list last stood while it was there.
 *
 * @param supervisors everyone whom block 4 named as supervisor on a revision that had it, or else on the draft
 * @param revisions the approved revisions that had it
 * @param left null while it is still on the working copy
 */
public record Stint(
        String period,
        String list,
        @JsonUnwrapped Location location,
        String row,
        String leader,
        @Nullable Integer persons,
        List<String> supervisors,
        List<Issue> revisions,
        Turn came,
        @Nullable Turn left) {

    /** How it came or left, and by whose hand. A move names the other list. */
    public record Turn(
            How how,
            long position,
            Instant time,
            Actor by,
            @Nullable Location other) {}

    /** What brought a resource on to a list, or took it off. */
    public enum How {
        ASSIGNED,
        CARRIED,
        MOVED,
        RESTORED,
        /** Its row came to name it, or came to name another. */
        RENAMED,
        RELEASED,
        WITHDRAWN;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }
}
