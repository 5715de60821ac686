package org.muster.app.reading;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.muster.app.exports.SpreadsheetQuery;
import org.muster.app.messages.Parameters;
import org.muster.app.openapi.Gives;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.incident.Incident;
import org.muster.query.exports.HoursTable;
import org.muster.query.history.Chronicle;
import org.muster.query.history.HistoryQuery;
import org.muster.query.history.IncidentHistory;
import org.muster.query.history.Writers;
import org.muster.query.projection.Moments;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.query.reading.Selection;
import org.muster.query.replay.Bearings;
import org.muster.query.replay.Replay;
import org.muster.query.replay.Timeline;
import org.muster.query.replay.Timelines;
import org.muster.query.trail.Hours;
import org.muster.query.trail.Trails;
import org.muster.storage.log.EventLog;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/incidents/{incident}")
final class AuditRoutes {
    private final Gate gate;
    private final IncidentHistory history;
    private final Writers writers;
    private final Timelines timelines;
    private final Replay replay;
    private final Trails trails;

    AuditRoutes(Gate gate, Projections projections, Moments moments, EventLog log) {
        Chronicle chronicle = new Chronicle(log, projections);
        this.gate = gate;
        this.history = new IncidentHistory(gate, projections, log, chronicle);
        this.writers = new Writers(gate, moments, log);
        this.timelines = new Timelines(gate, projections, log);
        this.replay = new Replay(gate, projections, log, chronicle);
        this.trails = new Trails(gate, projections, log);
    }

    @Operation(summary = "Search the incident's history, newest first")
    @GetMapping("/history")
    IncidentHistory.Page incidentHistory(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @ParameterObject HistoryQuery query,
            @RequestParam(defaultValue = "100") int limit) {
        Parameters.position("after", requireNonNullElse(query.after(), 0L));
        Parameters.position("before", requireNonNullElse(query.before(), 0L));
        return history.page(caller, incident, query, Parameters.limit(limit));
    }

    @Operation(summary = "List the people and the lists that the history can be narrowed to")
    @GetMapping("/history/choices")
    IncidentHistory.Choices historyChoices(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @RequestParam @Nullable String period) {
        return history.choices(caller, incident, period);
    }

    @Operation(summary = "Tell who wrote a field, and what it said before")
    @GetMapping("/periods/{period}/lists/{list}/writers")
    Writers.Writings writers(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @PathVariable String list,
            @RequestParam String field,
            @RequestParam @Nullable String at) {
        return writers.of(caller, incident, period, list, field, at);
    }

    @Operation(summary = "Count events and approvals over time")
    @GetMapping("/timeline")
    Timeline timeline(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @RequestParam @Nullable String period,
            @RequestParam @Nullable String list) {
        return timelines.of(caller, incident, period, list);
    }

    @Operation(summary = "Find a moment's period, its step, and the steps on either side")
    @GetMapping("/moment")
    Bearings moment(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @RequestParam @Nullable String period,
            @RequestParam @Nullable String list,
            @RequestParam @Nullable String at,
            @RequestParam(defaultValue = "false") boolean inForce) {
        return replay.at(caller, incident, period, list, new Selection(at, null, inForce));
    }

    @Operation(summary = "Follow a resource through every list that it was on")
    @GetMapping("/trail")
    Trails.Trail trail(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @RequestParam @Nullable String resource,
            @RequestParam @Nullable String identifier) {
        return trails.of(caller, incident, resource, identifier);
    }

    @Operation(summary = "Total the effort planned, by period and by resource")
    @GetMapping("/hours")
    Hours hours(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @RequestParam @Nullable String period) {
        return trails.hours(caller, incident, period);
    }

    @Operation(summary = "Download each resource's person-hours in each period as XLSX or CSV")
    @Gives(media = "*/*")
    @GetMapping("/exports/hours")
    void hoursTable(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @ParameterObject SpreadsheetQuery query,
            HttpServletResponse response)
            throws IOException {
        Incident found = gate.admit(caller, incident, Permission.READ);
        query.send(
                HoursTable.of(
                        trails.grid(caller, incident), ZoneId.of(found.timeZone()), query.languageOr(found.form())),
                incident + "-hours",
                response);
    }
}
