package org.muster.domain.list;

import java.util.List;
import org.muster.domain.content.Content;

/** An approved sheet: all that prints. Only further signatures can be added to it. */
public record Revision(Issue issue, Heading heading, Content content, List<Signature> signatures) {
    public Revision {
        signatures = List.copyOf(signatures);
    }
}
