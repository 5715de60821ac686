package org.muster.app.reading;

import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.muster.app.messages.Parameters;
import org.muster.domain.access.Caller;
import org.muster.query.search.Results;
import org.muster.query.search.Search;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class SearchRoutes {
    private final Search search;

    SearchRoutes(Search search) {
        this.search = search;
    }

    @Operation(summary = "Search an incident")
    @GetMapping("/api/incidents/{incident}/search")
    Results search(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @RequestParam String q,
            @RequestParam @Nullable String next,
            @RequestParam @Nullable String period,
            @RequestParam(defaultValue = "5") int limit) {
        return search.of(
                caller,
                incident,
                new Search.Asked(q, period == null ? next : period, period != null, Parameters.limit(limit)));
    }
}
