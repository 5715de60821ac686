package org.muster.query.reading;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.access.Role;
import org.muster.domain.form.ApprovalRule;
import org.muster.domain.form.Form;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentStatus;
import org.muster.domain.list.Signature;
import org.muster.domain.period.Schedule;
import org.muster.query.projection.Outline;

/** An incident as one caller sees it: {@code roles} and {@code may} are theirs. {@code vacant} are the approvers of the seats that nobody can sign. */
public record IncidentView(
        String incident,
        String name,
        String number,
        String timeZone,
        Form form,
        IncidentStatus status,
        List<Role> roles,
        Set<Permission> may,
        List<Role> approvers,
        List<Role> initiallers,
        List<Role> vacant,
        List<MemberView> members,
        List<PeriodView> periods,
        long rosterPosition,
        long channelsPosition,
        List<Waiting> waiting) {
    /** A submitted list that lacks a signature of this kind, which the caller can give. */
    public record Waiting(String period, String list, Signature.Kind kind) {}

    /** Someone with roles, under the name that they had when they were last given or lost one. */
    public record MemberView(String account, String username, String name, List<Role> roles) {}

    /** A period without its lists. */
    public record PeriodView(String period, @JsonUnwrapped Schedule schedule) {}

    static IncidentView of(String id, Outline outline, Caller caller, List<Waiting> waiting) {
        Incident incident = outline.incident();
        List<MemberView> members = incident.members().stream()
                .map(member -> new MemberView(
                        member.person().id(),
                        member.person().username(),
                        member.person().name(),
                        member.roles()))
                .toList();
        List<PeriodView> periods = outline.periods().entrySet().stream()
                .map(period -> new PeriodView(period.getKey(), period.getValue()))
                .sorted(Comparator.comparing(period -> period.schedule().from()))
                .toList();
        ApprovalRule rule = incident.form().rule();
        return new IncidentView(
                id,
                incident.name(),
                incident.number(),
                incident.timeZone(),
                incident.form(),
                incident.status(),
                incident.rolesOf(caller.actor().id()),
                incident.permissionsOf(caller),
                rule.approvers(),
                rule.initiallers(),
                rule.awaiting(members.stream()
                        .flatMap(member -> member.roles().stream())
                        .toList()),
                members,
                periods,
                outline.rosterPosition(),
                outline.channelsPosition(),
                waiting);
    }
}
