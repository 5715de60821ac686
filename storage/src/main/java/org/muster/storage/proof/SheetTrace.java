package org.muster.storage.proof;

import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.domain.list.Issue;
import org.muster.domain.list.StandingEvent.AssignmentListRestored;
import org.muster.domain.list.StandingEvent.AssignmentListWithdrawn;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Subject;
import org.muster.domain.naming.Spelling;
import org.muster.storage.log.Entry;
import org.muster.storage.log.Link;

/** Looks for the event that a printed sheet names, and follows its list from there. */
public final class SheetTrace {
    /** What a sheet is to a record. */
    public enum Verdict {
        IN_FORCE,
        SUPERSEDED,
        WITHDRAWN,
        /** The hash belongs to the record, but to no approval: it was copied from a checkpoint, say. */
        OTHER_EVENT,
        /** The record has no such hash at that position. */
        FOREIGN;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }

    private final @Nullable Long position;
    private final String digits;
    private @Nullable Recorded found;
    private @Nullable Issue latest;
    private boolean withdrawn;

    /** @param position null to look at every position */
    public SheetTrace(@Nullable Long position, String typedHash) {
        this.position = position;
        this.digits = Digits.ofHash(typedHash);
    }

    /** Like {@link #see(Entry)}, but parses only the few lines that can matter. */
    public void see(Link link) {
        boolean matters = found == null
                ? isNamed(link.position(), link.hash())
                : link.is(RevisionIssued.class)
                        || link.is(AssignmentListWithdrawn.class)
                        || link.is(AssignmentListRestored.class);
        if (matters) {
            see(link.entry());
        }
    }

    /** Takes events in order. */
    public void see(Entry entry) {
        Recorded recorded = entry.recorded();
        if (found == null && isNamed(entry.position(), entry.hash())) {
            found = recorded;
        }
        if (found == null || !isSameList(found.subject(), recorded.subject())) {
            return;
        }
        if (recorded.event() instanceof RevisionIssued issued) {
            latest = new Issue(
                    issued.revision(), recorded.position(), recorded.stamp().time());
        } else if (recorded.event() instanceof AssignmentListWithdrawn) {
            withdrawn = true;
        } else if (recorded.event() instanceof AssignmentListRestored) {
            withdrawn = false;
        }
    }

    public Verdict verdict() {
        if (found == null) {
            return Verdict.FOREIGN;
        }
        if (sheet().isEmpty()) {
            return Verdict.OTHER_EVENT;
        }
        if (withdrawn) {
            return Verdict.WITHDRAWN;
        }
        return sheet().equals(latest()) ? Verdict.IN_FORCE : Verdict.SUPERSEDED;
    }

    /** The event that has the hash. */
    public Optional<Recorded> found() {
        return Optional.ofNullable(found);
    }

    /** The revision that the sheet shows. */
    public Optional<Issue> sheet() {
        return found != null && found.event() instanceof RevisionIssued issued
                ? Optional.of(new Issue(
                        issued.revision(), found.position(), found.stamp().time()))
                : Optional.empty();
    }

    /** The last revision of the sheet's list. */
    public Optional<Issue> latest() {
        return sheet().map(own -> requireNonNullElse(latest, own));
    }

    private boolean isNamed(long at, String hash) {
        return (position == null || position == at) && hash.startsWith(digits);
    }

    private static boolean isSameList(Subject one, Subject other) {
        return Objects.equals(one.period(), other.period()) && Objects.equals(one.list(), other.list());
    }
}
