package org.muster.domain.comment.commenting;

import org.muster.domain.comment.CommentEvent;
import org.muster.domain.comment.CommentEvent.CommentAnswered;
import org.muster.domain.comment.Comments;
import org.muster.domain.input.Limits;

/** Adds a remark to a comment, which is then open. */
public record AnswerComment(String period, String list, String comment, String text) implements CommentCommand {
    @Override
    public CommentEvent decide(Comments comments, Limits limits) {
        comments.checkRoom(limits.rows());
        return new CommentAnswered(comments.get(comment).comment(), limits.requiredField("text", text));
    }
}
