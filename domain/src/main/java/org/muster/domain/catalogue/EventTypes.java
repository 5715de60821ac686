package org.muster.domain.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muster.domain.comment.CommentEvent;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.list.StandingEvent;
import org.muster.domain.log.Event;
import org.muster.domain.period.PeriodEvent;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.roster.RosterEvent;
import org.muster.domain.worksheet.WorksheetEvent;

/** The events that a log can hold: the records of these sealed families. */
public final class EventTypes {
    public static final List<Class<? extends Event>> ALL = Stream.of(
                    IncidentEvent.class,
                    RosterEvent.class,
                    RadioEvent.class,
                    PeriodEvent.class,
                    WorksheetEvent.class,
                    AssignmentListCreated.class,
                    ContentEvent.class,
                    CommentEvent.class,
                    StandingEvent.class)
            .flatMap(EventTypes::records)
            .toList();

    private static final Map<String, Class<? extends Event>> BY_NAME =
            ALL.stream().collect(Collectors.toUnmodifiableMap(Class::getSimpleName, type -> type));

    private EventTypes() {}

    public static Optional<Class<? extends Event>> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    private static Stream<Class<? extends Event>> records(Class<?> family) {
        return family.isRecord()
                ? Stream.of(family.asSubclass(Event.class))
                : Arrays.stream(family.getPermittedSubclasses()).flatMap(EventTypes::records);
    }
}
