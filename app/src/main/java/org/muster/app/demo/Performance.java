package org.muster.app.demo;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.app.field.FieldLinks;
import org.muster.app.imports.RosterImports;
import org.muster.app.server.Server;
import org.muster.command.intake.Order;
import org.muster.command.writing.CommandService;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Command;
import org.muster.domain.incident.staffing.AssignRole;
import org.muster.domain.incident.staffing.OpenIncident;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Receipt;
import org.muster.domain.list.receipts.RecordReceipt;
import org.muster.domain.log.Actor;
import org.muster.domain.period.Period;
import org.muster.domain.period.planning.ChangeObjectives;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.period.sharing.AddSharedFact;
import org.muster.domain.period.sharing.ChangeSharedFact;
import org.muster.domain.radio.channels.AddChannel;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import org.muster.domain.worksheet.tactics.ChangeWorksheetCategory;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Lists;
import org.muster.query.reading.Selection;
import org.muster.query.reading.Shown;
import org.muster.storage.accounts.Account;

/** Plays one story on a server, each command as its author and at its time. Period 0 is the one that is running. */
final class Performance {
    private final String story;
    private final Script script;
    private final Server server;
    private final StoryClock clock;
    private final Map<Role, Account> cast;
    private final Timetable times;
    private final int first;
    private int sent;

    Performance(String story, Server server, StoryClock clock, Map<Role, Account> cast) {
        this.story = story;
        this.script = Script.load(story);
        this.server = server;
        this.clock = clock;
        this.cast = cast;
        this.times = new Timetable(clock.instant().atZone(ZoneId.of(script.timeZone())));
        this.first = 2 - script.periods().size();
    }

    void play(Account administrator) throws IOException {
        setUp(administrator);
        for (int past = first; past < 0; past++) {
            plan(past, times.before(past, 690), times.before(past, 500));
            passOn(past, Receipt.Means.HAND, times.before(past, 0), 0);
            correct(past, times.before(past, -260), times.before(past, -265));
            passOn(past, Receipt.Means.RADIO, times.before(past, -270), 0);
        }
        plan(0, times.before(0, 610), times.before(0, 510));
        passOn(0, Receipt.Means.HAND, times.before(0, 50), 0);
        correct(0, times.before(0, 45), times.before(0, 25));
        passOn(0, Receipt.Means.RADIO, times.before(0, 22), 1);
        plan(1, times.planningBegan(), times.now().minusMinutes(1).toInstant());
        clock.release();
    }

    /** What the code on an outdated sheet of the running period would open. */
    String outdatedSheetsLink(URI address) {
        String period = shift(0).id();
        AssignmentList corrected = state(period).activeLists().stream()
                .filter(list -> list.revision() > 1)
                .findFirst()
                .orElseThrow();
        Caller planner = caller(holder(Role.RESL));
        Shown sheet = server.part(Lists.class)
                .list(planner, script.id(), period, corrected.id(), new Selection(null, 1, false));
        return server.part(FieldLinks.class).to(planner, sheet, true, address).address();
    }

    private void setUp(Account administrator) throws IOException {
        clock.set(times.before(first, 840));
        send(administrator, new OpenIncident(script.name(), script.timeZone(), script.form(), script.number()));
        cast.forEach((role, account) -> {
            clock.set(clock.instant().plusSeconds(25));
            send(administrator, new AssignRole(account.username(), role));
        });
        clock.set(times.before(first, 745));
        byte[] roster = Script.roster(story, times.today()).getBytes(StandardCharsets.UTF_8);
        server.part(RosterImports.class)
                .commit(caller(holder(Role.RESL)), script.id(), "check-in.csv", new ByteArrayInputStream(roster));
        script.channels().forEach((channel, cells) -> {
            clock.set(clock.instant().plusSeconds(40));
            send(holder(Role.COML), new AddChannel(channel, cells));
        });
    }

    private void plan(int period, Instant from, Instant to) {
        Script.Shift shift = shift(period);
        clock.set(from);
        send(
                holder(Role.PSC),
                new OpenOperationalPeriod(
                        shift.id(),
                        times.start(period),
                        times.start(period + 1),
                        shift.name(),
                        times.deadline(period),
                        period == first ? null : shift(period - 1).id()));
        send(holder(Role.IC), new ChangeObjectives(shift.id(), state(shift.id()).objectives(), shift.objectives()));
        share(shift.id(), shift.facts());
        if (shift.worksheet() != null) {
            shift.worksheet()
                    .forEach((id, column) ->
                            send(holder(Role.OSC), new ChangeWorksheetCategory(shift.id(), id, null, column)));
        }
        sit(shift.id(), shift.planning(), from, to);
        share(shift.id(), shift.lateFacts());
    }

    private void share(String period, @Nullable Map<Table, Map<String, Map<Column, String>>> facts) {
        if (facts != null) {
            facts.forEach((table, byId) -> byId.forEach((id, cells) -> share(period, table, id, cells)));
        }
    }

    private void share(String period, Table table, String id, Map<Column, String> cells) {
        Account author =
                holder(table == Table.PARAGRAPHS ? Role.SOFR : table == Table.COMMUNICATIONS ? Role.COML : Role.RESL);
        state(period)
                .facts()
                .find(id)
                .ifPresentOrElse(
                        fact -> cells.forEach((column, value) -> send(
                                author,
                                new ChangeSharedFact(
                                        period, id, column, fact.row().get(column), value))),
                        () -> send(author, new AddSharedFact(period, id, table, cells)));
    }

    private void correct(int period, Instant from, Instant to) {
        List<Script.Step> steps = shift(period).correcting();
        if (steps != null) {
            sit(shift(period).id(), steps, from, to);
        }
    }

    /** Gets each list to its supervisor, but for the first few, which are left for the visitor. */
    private void passOn(int period, Receipt.Means means, Instant time, int left) {
        String id = shift(period).id();
        clock.set(time);
        state(id).lists().values().stream()
                .filter(AssignmentList::awaitsReceipt)
                .skip(left)
                .forEach(list -> {
                    String supervisor =
                            list.content().row(Table.PERSONNEL, "supervisor").get(Column.NAME);
                    if (!supervisor.isBlank()) {
                        send(
                                holder(Role.DOCL),
                                new RecordReceipt(id, list.id(), list.revision(), means, supervisor, null));
                    }
                });
    }

    /** The pauses between moves are stretched or squeezed to fill the sitting. */
    private void sit(String period, List<Script.Step> steps, Instant from, Instant to) {
        List<Move> moves = steps.stream()
                .flatMap(step -> step.lists().stream()
                        .flatMap(list -> ListWork.of(
                                period, list, step, role -> holder(role).name())
                                .stream()))
                .toList();
        Duration second = Duration.between(from, to)
                .dividedBy(moves.stream().mapToInt(Move::pause).sum());
        clock.set(from);
        for (Move move : moves) {
            clock.set(clock.instant().plus(second.multipliedBy(move.pause())));
            send(holder(move.by()), move.command().apply(state(period)));
        }
    }

    private Period state(String period) {
        return server.part(Projections.class)
                .period(script.id(), period)
                .state()
                .orElseThrow();
    }

    private void send(Account author, Command command) {
        server.part(CommandService.class).execute(Order.of(script.id(), caller(author), story + "-" + ++sent, command));
    }

    private Account holder(Role role) {
        return requireNonNull(cast.get(role));
    }

    private Script.Shift shift(int period) {
        return script.periods().get(period - first);
    }

    private static Caller caller(Account account) {
        return new Caller(new Actor(account.id(), account.name()), account.administrator());
    }
}
