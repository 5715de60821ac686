package org.muster.app.soak.random;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import org.muster.domain.incident.IncidentField;
import org.muster.domain.incident.closing.CloseIncident;
import org.muster.domain.incident.closing.ReopenIncident;
import org.muster.domain.incident.staffing.AssignRole;
import org.muster.domain.incident.staffing.ChangeIncident;
import org.muster.domain.incident.staffing.OpenIncident;
import org.muster.domain.incident.staffing.RevokeRole;
import org.muster.domain.period.Schedule;
import org.muster.domain.period.carrying.CarriedLists;
import org.muster.domain.period.planning.ChangeObjectives;
import org.muster.domain.period.planning.ChangeOperationalPeriod;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.table.Table;

/** Commands for the incident and its periods. */
final class IncidentCommands {
    private static final int EVENTS_PER_PERIOD = 600;

    /** Nobody depends on these for their work, so a resend is never refused for want of a role. */
    private static final List<Role> SPARE_ROLES = List.of(Role.AUDITOR, Role.SOFR);

    private IncidentCommands() {}

    static void addTo(Deck deck, List<String> usernames) {
        deck.add(OpenIncident.class, draw -> new OpenIncident(draw.name(), "UTC", draw.any(Form.values()), null));
        deck.add(ChangeIncident.class, IncidentCommands::change);
        deck.add(AssignRole.class, draw -> new AssignRole(draw.any(usernames), draw.any(SPARE_ROLES)));
        deck.add(RevokeRole.class, draw -> new RevokeRole(draw.any(usernames), draw.any(SPARE_ROLES)));
        deck.add(CloseIncident.class, draw -> new CloseIncident(draw.maybe(draw.name())));
        deck.add(ReopenIncident.class, draw -> new ReopenIncident(draw.name()));
        deck.add(OpenOperationalPeriod.class, draw -> period(draw, "p" + draw.state.position() / EVENTS_PER_PERIOD));
        deck.add(
                ChangeOperationalPeriod.class,
                draw -> new ChangeOperationalPeriod(draw.periodId(), draw.period.schedule(), schedule(draw)));
        deck.add(
                ChangeObjectives.class,
                draw -> new ChangeObjectives(draw.periodId(), draw.period.objectives(), draw.sentence()));
    }

    static OpenOperationalPeriod period(Draw draw, String id) {
        Schedule schedule = schedule(draw);
        boolean picky = draw.oneIn(4);
        return new OpenOperationalPeriod(
                id,
                schedule.from(),
                schedule.to(),
                schedule.name(),
                schedule.deadline(),
                draw.periodId(),
                picky ? draw.maybe(draw.lists((list, version) -> list)) : null,
                picky
                        ? List.of(new CarriedLists.LeftOut(
                                draw.listId(), draw.row(Table.RESOURCES).id()))
                        : null);
    }

    private static ChangeIncident change(Draw draw) {
        IncidentField field = draw.any(IncidentField.values());
        String value = field == IncidentField.TIME_ZONE
                ? draw.any(List.of("America/Denver", "America/Sao_Paulo", "Pacific/Auckland"))
                : draw.name();
        return new ChangeIncident(field, draw.state.incident().get(field), value);
    }

    /** Twelve hours, which sometimes overlap those of the period in hand. */
    private static Schedule schedule(Draw draw) {
        Instant from = draw.period.schedule().from().plus(Duration.ofHours(draw.random.nextInt(9, 18)));
        return new Schedule(draw.name(), from, from.plus(Duration.ofHours(12)), draw.maybe(from));
    }
}
