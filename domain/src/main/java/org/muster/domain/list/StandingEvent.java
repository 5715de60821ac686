package org.muster.domain.list;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.muster.domain.access.Role;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Event;
import org.muster.domain.log.Stamp;

/** What happens to a list that leaves its content alone. */
public sealed interface StandingEvent extends Event {
    /** The list's standing after this event, which is its next version. */
    Standing applyTo(AssignmentList list, Stamp stamp);

    /** A signature on the version that the signer saw, with the advice that stood against it. */
    sealed interface Signed extends StandingEvent {
        Role role();

        int version();

        List<Check> advice();
    }

    record AssignmentListSubmitted(Role role, int version, Heading heading, List<Check> advice) implements Signed {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            Signature signature =
                    new Signature(Signature.Kind.PREPARED, role, stamp.actor(), stamp.time(), version, false);
            return list.standing().with(list.signing().submitted(signature, heading, list.version() + 1));
        }
    }

    record AssignmentListInitialled(Role role, int version, List<Check> advice) implements Signed {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            return list.standing()
                    .signed(new Signature(
                            Signature.Kind.INITIALLED, role, stamp.actor(), stamp.time(), version, false));
        }
    }

    /** One approver's signature. {@link RevisionIssued} follows the last that is needed. */
    record AssignmentListApproved(Role role, int version, boolean commanderAbsent, List<Check> advice)
            implements Signed {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            return list.standing()
                    .signed(new Signature(
                            Signature.Kind.APPROVED, role, stamp.actor(), stamp.time(), version, commanderAbsent));
        }
    }

    /** An approval that {@code givenBy} gave outside Muster. The event's actor recorded it. */
    record ApprovalRecorded(
            Role role,
            int version,
            boolean commanderAbsent,
            List<Check> advice,
            String givenBy,
            Recording.Means means,
            Instant givenAt)
            implements Signed {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            Recording recording = new Recording(means, stamp.actor(), stamp.time());
            return list.standing()
                    .signed(new Signature(
                            Signature.Kind.APPROVED,
                            role,
                            new Actor("", givenBy),
                            givenAt,
                            version,
                            commanderAbsent,
                            recording));
        }
    }

    record RevisionIssued(int revision) implements StandingEvent {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            return list.standing().issued(new Issue(revision, stamp.position(), stamp.time()), list.content());
        }
    }

    /** Who has got a revision. It changes nothing that was signed, and does not count as a change to the list. */
    sealed interface Receiving extends StandingEvent {}

    /** The event's actor, a supervisor or a field link, says that they have it. */
    record RevisionAcknowledged(int revision, Receipt.Means means) implements Receiving {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            String name = means == Receipt.Means.LINK ? "" : stamp.actor().name();
            return list.standing().received(new Receipt(stamp.position(), revision, means, name, stamp.time(), null));
        }
    }

    /** The event's actor recorded that it was given to someone outside Muster. */
    record RevisionPassedOn(int revision, Receipt.Means means, String to, Instant passedAt) implements Receiving {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            return list.standing()
                    .received(new Receipt(stamp.position(), revision, means, to, passedAt, stamp.actor()));
        }
    }

    /** The receipt at the position {@code receipt} was a mistake. */
    record ReceiptRetracted(long receipt, int revision, Receipt.Means means, String name) implements Receiving {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            return list.standing().withReceipts(list.receipts().stream().filter(kept -> kept.position() != receipt));
        }
    }

    record AssignmentListReturned(String reason) implements StandingEvent {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            return list.standing().with(list.signing().returned(new Returned(stamp.actor(), stamp.time(), reason)));
        }
    }

    /** The list is a draft again, because a tie that its approvals counted on has ended. */
    record ApprovalsVoided() implements StandingEvent {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            return list.standing().with(list.signing().returned(null));
        }
    }

    /** Follows the content events that put the list back as that revision has it. */
    record CorrectionDiscarded(int revision) implements StandingEvent {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            return list.standing().backToLastRevision(list.version() + 1);
        }
    }

    record AssignmentListWithdrawn(String reason) implements StandingEvent {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            return list.standing().withdrawn(true);
        }
    }

    record AssignmentListRestored() implements StandingEvent {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            return list.standing().withdrawn(false);
        }
    }

    record ListTied(Tie tie) implements StandingEvent {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            return list.standing()
                    .with(Stream.concat(list.standing().ties().stream(), Stream.of(tie))
                            .toList());
        }
    }

    record ListUntied(String list) implements StandingEvent {
        @Override
        public Standing applyTo(AssignmentList tied, Stamp stamp) {
            return tied.standing()
                    .with(tied.standing().ties().stream()
                            .filter(tie -> !tie.list().equals(list))
                            .toList());
        }
    }

    /** Names the file that the other events of this command came from. */
    record ListImported(String file) implements StandingEvent {
        @Override
        public Standing applyTo(AssignmentList list, Stamp stamp) {
            return list.standing();
        }
    }
}
