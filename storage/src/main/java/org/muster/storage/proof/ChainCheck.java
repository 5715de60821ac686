package org.muster.storage.proof;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.refusal.Refused;
import org.muster.storage.log.Head;
import org.muster.storage.log.Link;

/**
 * Follows a log line by line, holding each against the one before and against the checkpoints. The live store, an
 * archive and the notary all use it. It throws {@link Refused} at the first {@link Flaw}.
 */
public final class ChainCheck {
    private final String incident;
    private final byte[] opening;
    private final Iterator<Checkpoint> checkpoints;
    private final Witnesses witnesses;
    private @Nullable Checkpoint next;
    private long position;
    private String hash = Head.EMPTY.hash();
    private long signedUpTo;
    private boolean atApproval;

    /** @param checkpoints in order of position */
    public ChainCheck(String incident, Iterator<Checkpoint> checkpoints, Witnesses witnesses) {
        this.incident = incident;
        this.opening = Link.opening(incident);
        this.checkpoints = checkpoints;
        this.witnesses = witnesses;
        advance();
    }

    /** Takes a checkpoint's word for all up to its position, and goes on from there. */
    void resumeFrom(Checkpoint base) {
        witnesses.hear(base);
        position = base.position();
        hash = base.hash();
        signedUpTo = position;
    }

    public Link accept(byte[] line) {
        Link link = Link.read(opening, line);
        if (link == null) {
            settle();
            throw Flaw.EVENT_CHANGED.refuse(position + 1);
        }
        if (link.position() == position && position > 0) {
            throw Flaw.EVENT_INSERTED.refuse(position, position + 1);
        }
        if (link.position() != position + 1) {
            settle();
            throw Flaw.EVENT_MISPLACED.refuse(position + 1, link.position());
        }
        if (!link.previous().equals(hash)) {
            // One of the two was changed. Only a signature on the earlier one can clear it.
            boolean cleared = position == signedUpTo
                    || (next != null
                            && next.position() == position
                            && next.hash().equals(hash));
            throw Flaw.EVENT_CHANGED.refuse(cleared ? position + 1 : position);
        }
        settle();
        position = link.position();
        hash = link.hash();
        atApproval = link.is(RevisionIssued.class);
        return link;
    }

    /** After the last line: the log must have reached this position, and every checkpoint. */
    public void finish(long reached) {
        settle();
        long signed = reached;
        while (next != null) {
            witnesses.hear(next);
            signed = Math.max(signed, next.position());
            advance();
        }
        if (signed > position) {
            throw Flaw.EVENTS_CUT_OFF.refuse(position + 1, signed);
        }
    }

    /** Holds the last line against a hash that was signed for it. */
    public void requireHash(String signed) {
        if (!signed.equals(hash)) {
            throw signedUpTo >= position - 1
                    ? Flaw.EVENT_CHANGED.refuse(position)
                    : Flaw.EVENTS_REWRITTEN.refuse(signedUpTo + 1, position);
        }
    }

    public long position() {
        return position;
    }

    public String hash() {
        return hash;
    }

    /** A line meets its checkpoints only once the next has been seen, which may point to that one line as the changed one. */
    private void settle() {
        while (next != null && next.position() <= position) {
            if (next.position() < position || position == 0 || !next.incident().equals(incident)) {
                throw Flaw.CHECKPOINT_FORGED.refuse(next.position());
            }
            witnesses.hear(next);
            requireHash(next.hash());
            signedUpTo = position;
            advance();
        }
        if (atApproval && signedUpTo < position) {
            witnesses.missedApproval();
        }
        atApproval = false;
    }

    private void advance() {
        next = checkpoints.hasNext() ? checkpoints.next() : null;
    }
}
