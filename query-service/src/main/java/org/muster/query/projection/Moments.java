package org.muster.query.projection;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;

/** Any period, now or as it stood. */
public final class Moments {
    private static final Pattern POSITION = Pattern.compile("[0-9]{1,18}");

    /** So few share most of their resources over time, and load whole sooner than they replay. */
    static final int FEW_LISTS = 20;

    private final EventLog log;
    private final Projections projections;

    public Moments(EventLog log, Projections projections) {
        this.log = log;
        this.projections = projections;
    }

    public Moment now(String incident, String period) {
        Moment now = moment(incident, period, projections::current, id -> projections.period(incident, id));
        return now.checkedBy(() -> projections.checks(incident, now.incident(), now.period(), now.sources()));
    }

    /** A moment that serves one list's view now. A large period that nobody is using is not loaded for the sake of one list. */
    public Moment now(String incident, String period, String list) {
        if (projections.isInMemory(Projection.period(incident, period))
                || projections.index(incident, period).lists().size() <= FEW_LISTS) {
            return now(incident, period);
        }
        Excerpt excerpt = new Excerpt(log, projections, Scope.list(incident, period, list), log.lastPosition(incident));
        return moment(incident, period, projections::current, excerpt::of);
    }

    public Moment at(String incident, String period, long position) {
        return moment(
                incident,
                period,
                viewsAt(position),
                id -> Projection.period(incident, id).advance(Projected.nothing(), position, log));
    }

    /** A moment that serves one list's view alone: its periods lack the lists that have no resource in common with it. */
    public Moment around(String incident, String period, String list, long position) {
        Excerpt excerpt = new Excerpt(log, projections, Scope.list(incident, period, list), position);
        return moment(incident, period, viewsAt(position), excerpt::of);
    }

    public static boolean isPosition(String at) {
        return POSITION.matcher(at).matches();
    }

    /** The position that a client means by a number or by an ISO instant. */
    public long positionOf(String incident, String at) {
        if (!isPosition(at)) {
            return log.positionAt(incident, instant("at", at));
        }
        long position = Long.parseLong(at);
        long head = log.lastPosition(incident);
        if (position > head) {
            throw Reason.POSITION_AHEAD.refuse(position, head);
        }
        return position;
    }

    /** The time that a client means: the instant itself, or that of the event at the position. */
    public Instant timeOf(String incident, String at) {
        return isPosition(at)
                ? log.entryAt(incident, Math.max(1, positionOf(incident, at)))
                        .recorded()
                        .stamp()
                        .time()
                : instant("at", at);
    }

    /** The instant that a client gave as the parameter of that name. */
    public static Instant instant(String name, String at) {
        try {
            // An offset's plus sign arrives as a space from a client that did not escape it.
            return Instant.ofEpochMilli(
                    OffsetDateTime.parse(at.replace(' ', '+')).toInstant().toEpochMilli());
        } catch (DateTimeParseException | ArithmeticException e) {
            throw Reason.MALFORMED.refuse("\"%s\" must be %sa time with an offset like 2026-07-14T14:32:00-06:00"
                    .formatted(name, name.equals("at") ? "a position, or " : ""));
        }
    }

    private ViewedSources.Views viewsAt(long position) {
        return new ViewedSources.Views() {
            @Override
            public <S> Projected<S> read(Projection<S> projection) {
                return projections.past(projection, position);
            }
        };
    }

    private static Moment moment(
            String incident, String id, ViewedSources.Views views, Function<String, Projected<Period>> periods) {
        Projected<Period> period = periods.apply(id);
        Period found = period.state().orElseThrow(() -> Reason.NO_SUCH_PERIOD.refuse(id));
        Outline outline = views.read(Projection.outline(incident)).state().orElseThrow();
        return new Moment(
                incident,
                period.position(),
                outline.incident(),
                found,
                new ViewedSources(incident, outline, views, periods));
    }
}
