package org.muster.domain.comment.commenting;

import org.muster.domain.comment.Block;
import org.muster.domain.comment.CommentEvent;
import org.muster.domain.comment.CommentEvent.CommentAdded;
import org.muster.domain.comment.Comments;
import org.muster.domain.input.Ids;
import org.muster.domain.input.Limits;
import org.muster.domain.refusal.Reason;

/** Starts a comment on a block. */
public record AddComment(String period, String list, String comment, Block block, String text)
        implements CommentCommand {
    @Override
    public CommentEvent decide(Comments comments, Limits limits) {
        if (comments.find(Ids.checked("comment", comment)).isPresent()) {
            throw Reason.ID_TAKEN.refuse(comment);
        }
        comments.checkRoom(limits.rows());
        return new CommentAdded(comment, block, limits.requiredField("text", text));
    }
}
