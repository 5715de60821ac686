package org.muster.app.reading;

import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.query.reading.FactsView;
import org.muster.query.reading.Lists;
import org.muster.query.reading.UpdatesView;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/incidents/{incident}/periods/{period}")
final class FactRoutes {
    private final Lists lists;

    FactRoutes(Lists lists) {
        this.lists = lists;
    }

    @Operation(summary = "Read a period's shared facts")
    @GetMapping("/facts")
    FactsView facts(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @RequestParam @Nullable String at) {
        return FactsView.of(lists.drafting(caller, incident, period, at));
    }

    @Operation(summary = "Preview what would bring a period's lists in step with their sources")
    @GetMapping("/updates")
    UpdatesView updates(
            @AuthenticationPrincipal Caller caller, @PathVariable String incident, @PathVariable String period) {
        return UpdatesView.of(lists.drafting(caller, incident, period, null));
    }
}
