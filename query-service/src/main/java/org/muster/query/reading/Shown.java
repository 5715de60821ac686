package org.muster.query.reading;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Heading;
import org.muster.domain.list.Revision;
import org.muster.domain.list.Signature;
import org.muster.domain.list.Status;
import org.muster.query.projection.Moment;

/** A list at a moment, as one reader sees it: its working copy or, where {@code revision} is set, that approved sheet alone. */
public record Shown(
        Moment moment, AssignmentList list, @Nullable Revision revision) {
    public Content content() {
        return revision == null ? list.content() : revision.content();
    }

    public Heading heading() {
        return revision == null ? list.heading(moment.period().heading(moment.incident())) : revision.heading();
    }

    public List<Signature> signatures() {
        return revision == null ? list.signing().signatures() : revision.signatures();
    }

    public Status status() {
        return revision == null || list.status() == Status.WITHDRAWN ? list.status() : Status.APPROVED;
    }

    /** The approved revision whose content this is, if it is one. */
    public Optional<Revision> approved() {
        return revision == null ? list.lastRevision().filter(last -> !list.isCorrection()) : Optional.of(revision);
    }

    public boolean isSuperseded() {
        return revision != null && revision.issue().revision() < list.revision();
    }
}
