package org.muster.app.grants;

import org.muster.storage.grants.Grant;
import org.muster.storage.log.Entry;

/** All that the grants of one kind can read. It masks phone numbers, and leaves out drafts, as the grant's terms say. */
public interface GrantedView {

    Grant.Kind kind();

    Object of(Grant grant);

    /** Whether an event of the grant's incident may show in its view. */
    boolean concerns(Grant grant, Entry event);

    /** Whether the view can change with time alone, and so must be built again every few seconds. */
    default boolean followsClock() {
        return false;
    }
}
