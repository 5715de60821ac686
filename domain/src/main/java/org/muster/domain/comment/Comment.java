package org.muster.domain.comment;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Actor;

/** A remark on a block, followed by its answers. */
public record Comment(
        String comment,
        Block block,
        List<Remark> remarks,
        @Nullable Resolution resolved) {
    /** What one person said. */
    public record Remark(Actor by, Instant time, String text) {}

    /** Who found that nothing more was needed. */
    public record Resolution(Actor by, Instant time) {}

    public Comment {
        remarks = List.copyOf(remarks);
    }

    /** An answer opens a resolved comment again, or one sent just as a colleague resolved it would go unread. */
    Comment answered(Remark answer) {
        return new Comment(
                comment,
                block,
                Stream.concat(remarks.stream(), Stream.of(answer)).toList(),
                null);
    }

    Comment with(@Nullable Resolution resolution) {
        return new Comment(comment, block, remarks, resolution);
    }
}
