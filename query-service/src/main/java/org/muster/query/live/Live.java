package org.muster.query.live;

import org.muster.query.projection.Moments;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.query.reading.Incidents;
import org.muster.storage.log.EventLog;
import org.muster.storage.nodes.Noticeboard;

/** All that is live on this node. */
public final class Live implements AutoCloseable {
    private final Gate gate;
    private final Moments moments;
    private final EventFeed feed;
    private final Watches watches;

    public Live(EventLog log, Projections projections, Noticeboard noticeboard) {
        this.gate = new Gate(projections);
        this.moments = new Moments(log, projections);
        this.feed = new EventFeed(log, gate);
        this.watches = new Watches(
                log, projections, new Incidents(gate, projections, log), moments, new PresenceRelay(noticeboard));
    }

    public Editors editors() {
        return watches.editors();
    }

    public Follower connect(Outlet outlet) {
        return new Follower(outlet, gate, moments, feed, watches);
    }

    @Override
    public void close() {
        feed.close();
        watches.close();
    }
}
