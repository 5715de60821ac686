package org.muster.domain.comment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.muster.domain.log.Stamp;
import org.muster.domain.refusal.Reason;

/** A list's comments, oldest first, and how many of its events they account for. */
public record Comments(List<Comment> all, int events) {
    public static final Comments NONE = new Comments(List.of(), 0);

    public Comments {
        all = List.copyOf(all);
    }

    public Comments evolve(CommentEvent event, Stamp stamp) {
        Comment changed = event.applyTo(this, stamp);
        Map<String, Comment> byId = new LinkedHashMap<>();
        all.forEach(comment -> byId.put(comment.comment(), comment));
        byId.put(changed.comment(), changed);
        return new Comments(List.copyOf(byId.values()), events + 1);
    }

    public Optional<Comment> find(String id) {
        return all.stream().filter(comment -> comment.comment().equals(id)).findFirst();
    }

    public Comment get(String id) {
        return find(id).orElseThrow(() -> Reason.NO_SUCH_COMMENT.refuse(id));
    }

    public int unresolved() {
        return (int) all.stream().filter(comment -> comment.resolved() == null).count();
    }

    /** Refuses one more remark past the limit. A list's comments are read whole, like a block's rows. */
    public void checkRoom(int limit) {
        if (all.stream().mapToInt(comment -> comment.remarks().size()).sum() >= limit) {
            throw Reason.TOO_MANY_COMMENTS.refuse(limit);
        }
    }
}
