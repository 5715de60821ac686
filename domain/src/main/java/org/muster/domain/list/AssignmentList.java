package org.muster.domain.list;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.domain.comment.CommentEvent;
import org.muster.domain.comment.Comments;
import org.muster.domain.content.Content;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.content.ContentEvent.TextChanged;
import org.muster.domain.content.Location;
import org.muster.domain.content.LongText;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.table.Cells;

/**
 * One Division's or Group's ICS 204 for one period.
 *
 * @param version its count of events
 * @param editedAt when its content last changed
 * @param signedAt the version of its latest signature, or 0
 * @param typedAt for each long text, the version of its latest change
 */
public record AssignmentList(
        String id,
        int version,
        Stamp lastEvent,
        Instant editedAt,
        WorkingCopy copy,
        Standing standing,
        int signedAt,
        Map<LongText, Integer> typedAt,
        Comments comments) {

    /** The list after one more event; {@code before} is null for its first. Commands, views and replay all use this. */
    public static AssignmentList evolve(@Nullable AssignmentList before, Recorded recorded) {
        if (recorded.event() instanceof AssignmentListCreated created) {
            String id = requireNonNull(recorded.subject().list());
            return new AssignmentList(
                    id,
                    1,
                    recorded.stamp(),
                    recorded.stamp().time(),
                    new WorkingCopy(created.content(), List.of()),
                    Standing.NEW,
                    0,
                    Map.of(),
                    Comments.NONE);
        }
        AssignmentList list = requireNonNull(before, "a list starts with AssignmentListCreated");
        if (recorded.event() instanceof CommentEvent said) {
            return list.with(list.comments.evolve(said, recorded.stamp()));
        }
        return recorded.event() instanceof ContentEvent edit
                ? list.edited(edit, recorded.stamp())
                : list.advanced((StandingEvent) recorded.event(), recorded.stamp());
    }

    public Content content() {
        return copy.content();
    }

    public Signing signing() {
        return standing.signing();
    }

    public Status status() {
        return standing.withdrawn() ? Status.WITHDRAWN : signing().status();
    }

    /** The number of the last approved revision, or 0. */
    public int revision() {
        return standing.revisions().count();
    }

    /** The sheet that the field has. It stays in force while a correction is drafted, and when withdrawn says so. */
    public Optional<Revision> lastRevision() {
        return Optional.ofNullable(standing.revisions().last());
    }

    /** Whether an edit would undo a signature that someone who saw this version knows nothing of. */
    public boolean isSignedAfter(int seenVersion) {
        return status() != Status.DRAFT && signedAt > seenVersion;
    }

    /** Who has got which revision, in the order recorded. */
    public List<Receipt> receipts() {
        return standing.revisions().receipts();
    }

    /** Whether a revision is in force that nobody in the field is known to have. */
    public boolean awaitsReceipt() {
        return revision() > 0
                && !standing.withdrawn()
                && receipts().stream().noneMatch(receipt -> receipt.revision() == revision());
    }

    public boolean isCorrection() {
        return revision() > 0 && signing().status() != Status.APPROVED;
    }

    /** Blocks 1 and 2 as this list shows them, given what they would be if it were submitted now. */
    public Heading heading(Heading current) {
        return signing().status() == Status.DRAFT
                ? current
                : requireNonNull(signing().heading());
    }

    /** Block 3 as the values of a check or a refusal, from which a client names the list in its own language. */
    public Map<String, String> place() {
        return Location.of(content()).byField();
    }

    public String where() {
        return Location.of(content()).describe(id);
    }

    private AssignmentList edited(ContentEvent event, Stamp stamp) {
        int next = version + 1;
        boolean changesNothing =
                event instanceof TextChanged text && text.changes().isEmpty();
        Standing after = changesNothing ? standing : standing.with(signing().edited(next));
        Map<LongText, Integer> typed =
                event instanceof TextChanged text ? Cells.with(typedAt, text.field(), next) : typedAt;
        return new AssignmentList(
                id,
                next,
                stamp,
                changesNothing ? editedAt : stamp.time(),
                event.applyTo(copy),
                after,
                signedAt,
                typed,
                comments);
    }

    private AssignmentList advanced(StandingEvent event, Stamp stamp) {
        int next = version + 1;
        return new AssignmentList(
                id,
                next,
                event instanceof StandingEvent.Receiving ? lastEvent : stamp,
                editedAt,
                copy,
                event.applyTo(this, stamp),
                event instanceof StandingEvent.Signed ? next : signedAt,
                typedAt,
                comments);
    }

    /** A comment is no change to the list, so whoever changed it last still did. */
    private AssignmentList with(Comments changed) {
        return new AssignmentList(id, version + 1, lastEvent, editedAt, copy, standing, signedAt, typedAt, changed);
    }
}
