package org.muster.storage;

import org.muster.storage.accounts.AccountStore;
import org.muster.storage.grants.GrantStore;
import org.muster.storage.log.EventLog;
import org.muster.storage.nodes.Noticeboard;
import org.muster.storage.proof.CheckpointStore;
import org.muster.storage.views.ViewStore;

/** One database, as the stores that the rest of Muster uses. */
public interface Storage extends AutoCloseable {
    EventLog log();

    ViewStore views();

    CheckpointStore checkpoints();

    AccountStore accounts();

    GrantStore grants();

    default Noticeboard noticeboard() {
        return Noticeboard.ALONE;
    }

    @Override
    void close();
}
