package org.muster.app.nodes;

import org.jspecify.annotations.Nullable;
import org.muster.domain.refusal.Reason;

/** Which services this node runs. Every node serves accounts and the web client's files. */
public record Duties(@Nullable Service only) {
    public static final Duties BOTH = new Duties(null);

    public boolean include(Service service) {
        return only == null || only == service;
    }

    public void require(Service service) {
        if (!include(service)) {
            throw Reason.WRONG_NODE.refuse(service);
        }
    }
}
