package org.muster.query.projection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.list.StandingEvent.AssignmentListSubmitted;
import org.muster.domain.list.StandingEvent.CorrectionDiscarded;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;

/**
 * The lists that have been submitted since they were last approved, in any period. It only says where to look: some
 * may have gone back to draft. It spares a signer's queue the loading of every period.
 */
public record Submissions(List<Submission> lists) {
    public static final Submissions NONE = new Submissions(List.of());

    /** A list in its period. */
    public record Submission(String period, String list) {}

    /** Of a list's events, only the last of these counts. */
    static boolean turnsOn(Event event) {
        return event instanceof AssignmentListSubmitted
                || event instanceof RevisionIssued
                || event instanceof CorrectionDiscarded;
    }

    static Submissions evolve(@Nullable Submissions before, Recorded recorded) {
        Submissions known = requireNonNullElse(before, NONE);
        if (!turnsOn(recorded.event())) {
            return known;
        }
        boolean submitted = recorded.event() instanceof AssignmentListSubmitted;
        Submission list = new Submission(
                requireNonNull(recorded.subject().period()),
                requireNonNull(recorded.subject().list()));
        return new Submissions(Stream.concat(
                        known.lists.stream().filter(other -> !other.equals(list)),
                        submitted ? Stream.of(list) : Stream.empty())
                .toList());
    }
}
