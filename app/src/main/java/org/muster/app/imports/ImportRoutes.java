package org.muster.app.imports;

import io.swagger.v3.oas.annotations.Operation;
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
    @TakesImportOptions
    @Takes(byte[].class)
    @PostMapping("/api/incidents/{incident}/imports/roster")
    RosterReport roster(
            @AuthenticationPrincipal Caller caller, @PathVariable String incident, HttpServletRequest request)
            throws IOException {
        return rosters.run(caller, incident, ImportOptions.of(request), request.getInputStream());
    }
}
