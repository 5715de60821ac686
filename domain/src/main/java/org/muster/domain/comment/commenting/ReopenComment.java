package org.muster.domain.comment.commenting;

import org.muster.domain.comment.CommentEvent;
import org.muster.domain.comment.CommentEvent.CommentReopened;
import org.muster.domain.comment.Comments;
import org.muster.domain.input.Limits;
import org.muster.domain.refusal.Reason;

/** Brings a resolved comment back. */
public record ReopenComment(String period, String list, String comment) implements CommentCommand {
    @Override
    public CommentEvent decide(Comments comments, Limits limits) {
        if (comments.get(comment).resolved() == null) {
            throw Reason.UNCHANGED.refuse();
        }
        return new CommentReopened(comment);
    }
}
