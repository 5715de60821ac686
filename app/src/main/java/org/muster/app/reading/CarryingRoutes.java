package org.muster.app.reading;

import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.query.carrying.Carrying;
import org.muster.query.carrying.Origin;
import org.muster.query.carrying.Preview;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/incidents/{incident}/periods/{period}")
final class CarryingRoutes {
    private final Carrying carrying;

    CarryingRoutes(Carrying carrying) {
        this.carrying = carrying;
    }

    @Operation(summary = "List the resources that will have left by a later period")
    @GetMapping("/leaving")
    Preview leaving(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @RequestParam @Nullable String day) {
        return carrying.preview(caller, incident, period, day);
    }

    @Operation(summary = "Compare a period with the one that it was carried from")
    @GetMapping("/origin")
    Origin origin(@AuthenticationPrincipal Caller caller, @PathVariable String incident, @PathVariable String period) {
        return carrying.origin(caller, incident, period);
    }
}
