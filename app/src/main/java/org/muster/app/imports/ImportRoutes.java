package org.muster.app.imports;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.muster.app.openapi.Takes;
import org.muster.command.imports.roster.RosterReport;
import org.muster.domain.access.Caller;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class ImportRoutes {
    private final RosterImports rosters;

    ImportRoutes(RosterImports rosters) {
        this.rosters = rosters;
    }

    @Operation(summary = "Import a roster, or preview the import")
    @Parameter(name = "dryRun", in = ParameterIn.QUERY, schema = @Schema(implementation = Boolean.class))
    @Parameter(name = "name", in = ParameterIn.QUERY, schema = @Schema(implementation = String.class))
    @Takes(byte[].class)
    @PostMapping("/api/incidents/{incident}/imports/roster")
    RosterReport roster(
            @AuthenticationPrincipal Caller caller, @PathVariable String incident, HttpServletRequest request)
            throws IOException {
        ImportOptions options = ImportOptions.of(request);
        return options.dryRun()
                ? rosters.preview(caller, incident, request.getInputStream())
                : rosters.commit(caller, incident, options.name(), request.getInputStream());
    }
}
