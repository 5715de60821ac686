package org.muster.query.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Role;
import org.muster.domain.checks.Checks;
import org.muster.domain.comment.Comments;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Check;
import org.muster.domain.list.Heading;
import org.muster.domain.list.Issue;
import org.muster.domain.list.Receipt;
import org.muster.domain.list.Returned;
import org.muster.domain.list.Revision;
import org.muster.domain.list.Signature;
import org.muster.domain.list.Status;

/** Where a list stands. Shown as an approved revision, it tells nothing of any correction being drafted. */
public record StandingView(
        int version,
        Status status,
        int revision,
        Heading heading,
        List<Signature> signatures,
        List<Role> awaiting,
        List<String> tiedTo,
        @Nullable Returned returned,
        List<Issue> revisions,
        List<Receipt> receipts,
        List<Check> checks,
        CommentCount comments) {
    /** How many comments are open. {@code events} moves whenever any of them changes. */
    public record CommentCount(int open, int events) {
        static CommentCount of(Comments comments) {
            return new CommentCount(comments.unresolved(), comments.events());
        }
    }

    static StandingView of(Shown shown, Checks checks) {
        AssignmentList list = shown.list();
        List<Issue> issues = list.standing().revisions().issues();
        Revision revision = shown.revision();
        if (revision != null) {
            int signedVersion = revision.signatures().stream()
                    .mapToInt(Signature::version)
                    .max()
                    .orElseThrow();
            return new StandingView(
                    signedVersion,
                    shown.status(),
                    revision.issue().revision(),
                    shown.heading(),
                    shown.signatures(),
                    List.of(),
                    List.of(),
                    null,
                    issues,
                    list.receipts(),
                    List.of(),
                    CommentCount.of(Comments.NONE));
        }
        List<Role> awaiting = list.status() == Status.SUBMITTED
                ? shown.moment()
                        .incident()
                        .form()
                        .rule()
                        .awaiting(list.signing().approvedAs())
                : List.of();
        return new StandingView(
                list.version(),
                shown.status(),
                list.revision(),
                shown.heading(),
                shown.signatures(),
                awaiting,
                list.standing().tiedTo(),
                list.signing().returned(),
                issues,
                list.receipts(),
                checks.of(list),
                CommentCount.of(list.comments()));
    }
}
