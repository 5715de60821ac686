package org.muster.query.wall;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Status;
import org.muster.domain.period.Period;
import org.muster.domain.period.Schedule;

/** Which period a wall that nobody touches should show. */
final class PeriodChoice {
    private final Map<String, Schedule> schedules;
    private final List<String> byStart;
    private final Function<String, Period> periods;
    private final Instant now;

    PeriodChoice(Map<String, Schedule> schedules, Function<String, Period> periods, Instant now) {
        this.schedules = schedules;
        this.byStart = schedules.keySet().stream()
                .sorted(Comparator.comparing(id -> schedule(id).from()))
                .toList();
        this.periods = periods;
        this.now = now;
    }

    /** The next whose plan is not whole, or else the last that is still to come; with none to come, the current one. */
    Optional<String> beingDrafted() {
        List<String> coming = coming();
        return coming.stream()
                .filter(id -> !isWhole(periods.apply(id)))
                .findFirst()
                .or(() -> last(coming))
                .or(() -> last(running()))
                .or(() -> last(byStart));
    }

    /** The latest to have begun of those that are running and have a plan; between periods, the next. */
    Optional<String> inForce() {
        List<String> running = running();
        return last(running.stream()
                        .filter(id -> hasRevision(periods.apply(id)))
                        .toList())
                .or(() -> last(running))
                .or(() -> coming().stream().findFirst())
                .or(() -> last(byStart));
    }

    private List<String> coming() {
        return byStart.stream().filter(id -> schedule(id).from().isAfter(now)).toList();
    }

    private List<String> running() {
        return byStart.stream()
                .filter(id ->
                        !schedule(id).from().isAfter(now) && schedule(id).to().isAfter(now))
                .toList();
    }

    private Schedule schedule(String id) {
        return requireNonNull(schedules.get(id));
    }

    private static boolean isWhole(Period period) {
        List<AssignmentList> lists = period.activeLists();
        return !lists.isEmpty() && lists.stream().allMatch(list -> list.status() == Status.APPROVED);
    }

    private static boolean hasRevision(Period period) {
        return period.lists().values().stream().anyMatch(list -> list.revision() > 0);
    }

    private static Optional<String> last(List<String> ids) {
        return ids.stream().reduce((earlier, later) -> later);
    }
}
