package org.muster.query.projection;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.regex.Pattern;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.storage.log.EventLog;

/** Any period, now or as it stood. */
public final class Moments {
    private static final Pattern POSITION = Pattern.compile("[0-9]{1,18}");

    private final EventLog log;
    private final Projections projections;

    public Moments(EventLog log, Projections projections) {
        this.log = log;
        this.projections = projections;
    }

    public Moment now(String incident, String period) {
        return moment(incident, period, projections::current);
    }

    public Moment at(String incident, String period, long position) {
        return moment(incident, period, new ViewedSources.Views() {
            @Override
            public <S> Projected<S> read(Projection<S> projection) {
                return replay(projection, position);
            }
        });
    }

    /** The position that a client means by a number or by an ISO instant. */
    public long positionOf(String incident, String at) {
        if (!POSITION.matcher(at).matches()) {
            return log.positionAt(incident, instant(at));
        }
        long position = Long.parseLong(at);
        long head = log.lastPosition(incident);
        if (position > head) {
            throw Reason.POSITION_AHEAD.refuse(position, head);
        }
        return position;
    }

    private static Instant instant(String at) {
        try {
            // An offset's plus sign arrives as a space from a client that did not escape it.
            return Instant.ofEpochMilli(
                    OffsetDateTime.parse(at.replace(' ', '+')).toInstant().toEpochMilli());
        } catch (DateTimeParseException | ArithmeticException e) {
            throw Reason.MALFORMED.refuse(
                    "\"at\" must be a position, or a time with an offset like 2026-07-14T14:32:00-06:00");
        }
    }

    private <S> Projected<S> replay(Projection<S> projection, long position) {
        return projection.advance(Projected.nothing(), position, log);
    }

    private static Moment moment(String incident, String id, ViewedSources.Views views) {
        Projected<Period> period = views.read(Projection.period(incident, id));
        Period found = period.state().orElseThrow(() -> Reason.NO_SUCH_PERIOD.refuse(id));
        Outline outline = views.read(Projection.outline(incident)).state().orElseThrow();
        return new Moment(
                incident, period.position(), outline.incident(), found, new ViewedSources(incident, outline, views));
    }
}
