package org.muster.app.wall;

import java.time.Clock;
import java.util.Arrays;
import org.muster.app.grants.GrantedView;
import org.muster.domain.list.StandingEvent;
import org.muster.query.wall.Showing;
import org.muster.query.wall.WallView;
import org.muster.query.wall.Walls;
import org.muster.storage.grants.Grant;
import org.muster.storage.log.Entry;
import org.springframework.stereotype.Component;

/** What a paired display reads. */
@Component
final class DisplayView implements GrantedView {
    private final Walls walls;
    private final Clock clock;

    DisplayView(Walls walls, Clock clock) {
        this.walls = walls;
        this.clock = clock;
    }

    @Override
    public Grant.Kind kind() {
        return Grant.Kind.DISPLAY;
    }

    @Override
    public WallView of(Grant grant) {
        Grant.Terms terms = grant.terms();
        Showing showing = new Showing(
                terms.drafts(),
                terms.phones(),
                Arrays.stream(Showing.View.values())
                        .filter(view -> terms.views().contains(view.toString()))
                        .toList());
        return walls.following(terms.incident(), showing, clock.instant());
    }

    @Override
    public boolean concerns(Grant grant, Entry event) {
        return grant.terms().drafts()
                || event.recorded().subject().list() == null
                || event.recorded().event() instanceof StandingEvent;
    }

    /** One period gives way to the next with no event. */
    @Override
    public boolean followsClock() {
        return true;
    }
}
