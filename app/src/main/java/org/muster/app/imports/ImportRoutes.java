package org.muster.app.imports;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.muster.app.openapi.Takes;
import org.muster.command.imports.channels.ChannelsReport;
import org.muster.command.imports.roster.RosterReport;
import org.muster.domain.access.Caller;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class ImportRoutes {
    private final RosterImports rosters;
    private final ChannelImports channels;
    private final ListImports lists;

    ImportRoutes(RosterImports rosters, ChannelImports channels, ListImports lists) {
        this.rosters = rosters;
        this.channels = channels;
        this.lists = lists;
    }

    @Operation(summary = "Import a roster, or preview the import")
    @TakesImportOptions
    @Takes(byte[].class)
    @PostMapping("/api/incidents/{incident}/imports/roster")
    RosterReport roster(
            @AuthenticationPrincipal Caller caller, @PathVariable String incident, HttpServletRequest request)
            throws IOException {
        return rosters.run(caller, incident, ImportOptions.of(request), request.getInputStream());
    }

    @Operation(summary = "Import a radio plan, or preview the import")
    @TakesImportOptions
    @Takes(byte[].class)
    @PostMapping("/api/incidents/{incident}/imports/channels")
    ChannelsReport channels(
            @AuthenticationPrincipal Caller caller, @PathVariable String incident, HttpServletRequest request)
            throws IOException {
        return channels.run(caller, incident, ImportOptions.of(request), request.getInputStream());
    }

    @Operation(summary = "Import assignment lists into a period, or preview the import")
    @Parameter(name = "previewedAt", in = ParameterIn.QUERY, schema = @Schema(implementation = Long.class))
    @Parameter(
            name = "period",
            in = ParameterIn.QUERY,
            required = true,
            schema = @Schema(implementation = String.class))
    @TakesImportOptions
    @Takes(byte[].class)
    @PostMapping("/api/incidents/{incident}/imports/lists")
    ListsReport lists(@AuthenticationPrincipal Caller caller, @PathVariable String incident, HttpServletRequest request)
            throws IOException {
        return lists.run(
                caller, incident, ImportOptions.of(request, "period", "previewedAt"), request.getInputStream());
    }
}
