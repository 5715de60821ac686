package org.muster.app.demo;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.muster.app.imports.RosterImports;
import org.muster.app.server.Server;
import org.muster.command.intake.Order;
import org.muster.command.writing.CommandService;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Command;
import org.muster.domain.form.Form;
import org.muster.domain.period.Period;
import org.muster.domain.planning.OpenOperationalPeriod;
import org.muster.domain.staffing.AssignRole;
import org.muster.domain.staffing.OpenIncident;
import org.muster.query.projection.Projections;

/** Plays the script on a server, each command as its author and at its time. */
final class Performance {
    static final String INCIDENT = "sable-ridge";

    /** The fire's fourth day is the one that is running. */
    private static final int TODAY = 4;

    private final Script script;
    private final Server server;
    private final StoryClock clock;
    private final Map<Role, Caller> cast;
    private final Timetable times;
    private int sent;

    Performance(Script script, Server server, StoryClock clock, Map<Role, Caller> cast) {
        this.script = script;
        this.server = server;
        this.clock = clock;
        this.cast = cast;
        this.times = new Timetable(clock.instant().atZone(ZoneId.of(script.timeZone())));
    }

    void play(Caller administrator) throws IOException {
        setUp(administrator);
        plan(-1, script.planningThePast(), times.before(-1, 690), times.before(-1, 500));
        sit(-1, script.correctingThePast(), times.before(-1, -260), times.before(-1, -265));
        plan(0, script.planningThePresent(), times.before(0, 610), times.before(0, 510));
        sit(0, script.correctingThePresent(), times.before(0, 45), times.before(0, 25));
        plan(
                1,
                script.planningTheNext(),
                times.planningBegan(),
                times.now().minusMinutes(1).toInstant());
        clock.release();
    }

    private void setUp(Caller administrator) throws IOException {
        clock.set(times.before(-1, 840));
        send(administrator, new OpenIncident(script.name(), script.timeZone(), Form.FEMA, script.number()));
        script.cast().forEach((role, player) -> {
            clock.set(clock.instant().plusSeconds(25));
            send(administrator, new AssignRole(player.username(), role));
        });
        clock.set(times.before(-1, 745));
        byte[] roster = Script.roster(times.today()).getBytes(StandardCharsets.UTF_8);
        server.part(RosterImports.class)
                .commit(holder(Role.RESL), INCIDENT, "check-in.csv", new ByteArrayInputStream(roster));
    }

    private void plan(int period, List<Script.Step> steps, Instant from, Instant to) {
        clock.set(from);
        send(
                holder(Role.PSC),
                new OpenOperationalPeriod(
                        id(period),
                        times.start(period),
                        times.start(period + 1),
                        "Day " + (TODAY + period),
                        times.deadline(period),
                        period < 0 ? null : id(period - 1)));
        sit(period, steps, from, to);
    }

    /** The pauses between moves are stretched or squeezed to fill the sitting. */
    private void sit(int period, List<Script.Step> steps, Instant from, Instant to) {
        List<Move> moves = steps.stream()
                .flatMap(step ->
                        step.lists().stream().flatMap(list -> ListWork.of(script, id(period), list, step).stream()))
                .toList();
        Duration second = Duration.between(from, to)
                .dividedBy(moves.stream().mapToInt(Move::pause).sum());
        clock.set(from);
        for (Move move : moves) {
            clock.set(clock.instant().plus(second.multipliedBy(move.pause())));
            Period state = server.part(Projections.class)
                    .period(INCIDENT, id(period))
                    .state()
                    .orElseThrow();
            send(holder(move.by()), move.command().apply(state));
        }
    }

    private void send(Caller author, Command command) {
        server.part(CommandService.class).execute(Order.of(INCIDENT, author, "demo-" + ++sent, command));
    }

    private Caller holder(Role role) {
        return requireNonNull(cast.get(role));
    }

    private static String id(int period) {
        return "day-" + (TODAY + period);
    }
}
