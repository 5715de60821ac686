package org.muster.app.exports;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.muster.app.openapi.Gives;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.query.exports.ChannelTable;
import org.muster.query.exports.RosterTable;
import org.muster.query.reading.Gate;
import org.muster.query.reading.Incidents;
import org.muster.query.spreadsheet.Language;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/incidents/{incident}/exports")
final class ExportRoutes {
    private final Gate gate;
    private final Incidents incidents;

    ExportRoutes(Gate gate, Incidents incidents) {
        this.gate = gate;
        this.incidents = incidents;
    }

    @Operation(summary = "Download the roster as XLSX or CSV")
    @Gives(media = "*/*")
    @GetMapping("/roster")
    void roster(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @ParameterObject SpreadsheetQuery query,
            HttpServletResponse response)
            throws IOException {
        query.send(
                RosterTable.of(incidents.roster(caller, incident), language(caller, incident, query)),
                incident + "-roster",
                response);
    }

    @Operation(summary = "Download the radio plan as XLSX or CSV")
    @Gives(media = "*/*")
    @GetMapping("/channels")
    void channels(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @ParameterObject SpreadsheetQuery query,
            HttpServletResponse response)
            throws IOException {
        query.send(
                ChannelTable.of(incidents.channels(caller, incident), language(caller, incident, query)),
                incident + "-radio-plan",
                response);
    }

    private Language language(Caller caller, String incident, SpreadsheetQuery query) {
        return query.languageOr(gate.admit(caller, incident, Permission.READ).form());
    }
}
