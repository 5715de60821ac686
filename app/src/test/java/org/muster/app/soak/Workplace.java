package org.muster.app.soak;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.muster.app.soak.model.Mirror;
import org.muster.app.soak.model.Staffer;
import org.muster.app.soak.random.Deck;
import org.muster.domain.Story;
import org.muster.domain.decision.Command;
import org.muster.domain.form.Form;
import org.muster.domain.incident.staffing.AssignRole;
import org.muster.domain.incident.staffing.OpenIncident;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import tools.jackson.databind.JsonNode;

/** One incident of a run: what is known of its log, what was sent to it, and who works in it. */
record Workplace(Mirror mirror, Ledger ledger, Referee referee, List<Staffer> cast, Deck deck, Tally tally) {
    static Workplace of(String incident, List<Staffer> cast, Tally tally) {
        Mirror mirror = new Mirror(incident);
        Ledger ledger = new Ledger(tally);
        Deck deck = new Deck(cast.stream().map(Staffer::username).toList());
        return new Workplace(mirror, ledger, new Referee(mirror, ledger, cast, tally), cast, deck, tally);
    }

    Staffer admin() {
        return cast.get(0);
    }

    /** Opens the incident, with its staff and one empty period. */
    void open(URI server, Form form, Random random) {
        List<Command> commands = new ArrayList<>(List.of(new OpenIncident("Cedar Fire", "America/Denver", form, null)));
        cast.forEach(staffer ->
                staffer.roles().forEach(role -> commands.add(new AssignRole(staffer.username(), role))));
        commands.add(
                new OpenOperationalPeriod("p0", Story.START, Story.START.plus(Duration.ofHours(12)), null, null, null));
        Errands errands = new Errands(this, admin(), random);
        for (Command command : commands) {
            Errand errand = errands.plain(command);
            ledger.open(errand);
            ledger.answered(errand, errand.post(server, mirror.path()));
        }
        catchUp(server);
    }

    /** Reads the rest of the log into the mirror. */
    void catchUp(URI server) {
        JsonNode events;
        do {
            events = admin().at(server)
                    .get(mirror.path() + "/events?after=" + mirror.head().position())
                    .ok()
                    .get("events");
            events.forEach(mirror::add);
        } while (!events.isEmpty());
    }

    /** Sends again each command that has an id and was not refused, after both of the next two kills. */
    void resend(URI server) {
        Map<Staffer, List<Errand.Plain>> bySender = ledger.dueAgain().stream()
                .filter(errand -> ledger.reply(errand).map(Reply::accepted).orElse(true))
                .filter(Errand.Plain.class::isInstance)
                .map(Errand.Plain.class::cast)
                .collect(Collectors.groupingBy(Errand::sender));
        bySender.forEach((sender, errands) -> {
            try (CommandSocket socket = new CommandSocket(this, sender.at(server), () -> false)) {
                errands.forEach(ledger::repeating);
                socket.exchange(errands);
            }
        });
    }
}
