package org.muster.query.wall;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.muster.query.live.Editors;
import org.muster.query.projection.Moment;
import org.muster.query.projection.Moments;
import org.muster.query.projection.Outline;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Lists;
import org.muster.storage.log.EventLog;

/** Builds what walls show. The caller has authorised the reader. */
public final class Walls {
    private record Followed(String incident, String period, boolean drafts) {}

    private final EventLog log;
    private final Projections projections;
    private final Moments moments;
    private final Lists lists;
    private final Editors editors;
    private final Map<Masking, Faces> faces = new ConcurrentHashMap<>();
    private final Cache<Followed, Latest> latest = Caffeine.newBuilder()
            .maximumSize(200)
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    public Walls(EventLog log, Projections projections, Lists lists, Editors editors) {
        this.log = log;
        this.projections = projections;
        this.moments = new Moments(log, projections);
        this.lists = lists;
        this.editors = editors;
    }

    /** The period that is being drafted, or else in force, at that time. */
    public WallView following(String incident, Showing showing, Instant now) {
        Outline outline = projections.outline(incident).state().orElseThrow();
        PeriodChoice choice = new PeriodChoice(
                outline.periods(),
                id -> projections.period(incident, id).state().orElseThrow(),
                now);
        return (showing.drafts() ? choice.beingDrafted() : choice.inForce())
                .map(period -> of(incident, period, showing))
                .orElseGet(() -> new WallView(
                        showing.masking().of(outline.incident().name()),
                        outline.incident().timeZone(),
                        !outline.incident().takesChanges(),
                        showing.drafts(),
                        showing.views(),
                        null,
                        List.of(),
                        List.of(),
                        0,
                        List.of()));
    }

    public WallView of(String incident, String period, Showing showing) {
        Moment moment = moments.now(incident, period);
        return new Picture(moment, showing, faces.computeIfAbsent(showing.masking(), Faces::new))
                .draw(
                        showing.drafts() ? editors.in(incident, period) : Map.of(),
                        latest.get(new Followed(incident, period, showing.drafts()), key -> new Latest(key.drafts()))
                                .at(moment, log, lists));
    }
}
