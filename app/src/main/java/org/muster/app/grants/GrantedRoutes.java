package org.muster.app.grants;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What a grant's token opens. It is no account, so every other route takes its holder for nobody. */
@RestController
final class GrantedRoutes {

    private final Grants grants;
    private final GrantedViews views;

    GrantedRoutes(Grants grants, GrantedViews views) {
        this.grants = grants;
        this.views = views;
    }

    @Operation(summary = "Read what a field link or a display was issued for, with its token as the bearer")
    @GetMapping("/api/granted")
    GrantedViews.Granted read(HttpServletRequest request) {
        return views.read(grants.admit(request));
    }
}
