package org.muster.domain.comment;

import java.util.List;
import org.muster.domain.log.Event;
import org.muster.domain.log.Stamp;

/** What happens to a comment. These count in their list's version, but are not content: they void no signature. */
public sealed interface CommentEvent extends Event {
    /** The comment after this event. */
    Comment applyTo(Comments comments, Stamp stamp);

    record CommentAdded(String comment, Block block, String text) implements CommentEvent {
        @Override
        public Comment applyTo(Comments comments, Stamp stamp) {
            return new Comment(comment, block, List.of(new Comment.Remark(stamp.actor(), stamp.time(), text)), null);
        }
    }

    record CommentAnswered(String comment, String text) implements CommentEvent {
        @Override
        public Comment applyTo(Comments comments, Stamp stamp) {
            return comments.get(comment).answered(new Comment.Remark(stamp.actor(), stamp.time(), text));
        }
    }

    record CommentResolved(String comment) implements CommentEvent {
        @Override
        public Comment applyTo(Comments comments, Stamp stamp) {
            return comments.get(comment).with(new Comment.Resolution(stamp.actor(), stamp.time()));
        }
    }

    record CommentReopened(String comment) implements CommentEvent {
        @Override
        public Comment applyTo(Comments comments, Stamp stamp) {
            return comments.get(comment).with(null);
        }
    }
}
