package org.muster.app.field;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.muster.app.joining.Joining;
import org.muster.app.messages.Messages;
import org.muster.app.openapi.Takes;
import org.muster.app.server.Settings;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.query.field.FieldView;
import org.muster.query.field.FieldViews;
import org.muster.query.reading.Gate;
import org.muster.query.reading.Lists;
import org.muster.query.reading.Selection;
import org.muster.query.reading.Shown;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/incidents/{incident}/periods/{period}/lists/{list}")
final class LinkRoutes {

    record Wanted(@Nullable Boolean phones) {}

    private final FieldLinks links;
    private final FieldViews views;
    private final Gate gate;
    private final Lists lists;
    private final Messages messages;
    private final Settings settings;

    LinkRoutes(FieldLinks links, FieldViews views, Gate gate, Lists lists, Messages messages, Settings settings) {
        this.links = links;
        this.views = views;
        this.gate = gate;
        this.lists = lists;
        this.messages = messages;
        this.settings = settings;
    }

    @Operation(summary = "Read what the field has of a list")
    @GetMapping("/field")
    FieldView field(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @PathVariable String list) {
        gate.admit(caller, incident, Permission.READ);
        return views.of(incident, period, list, true);
    }

    @Operation(summary = "Get the list's field link, the same as its printed code's, and issue it if need be")
    @Takes(Wanted.class)
    @PostMapping("/link")
    FieldLinks.Link link(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @PathVariable String list,
            HttpServletRequest request)
            throws IOException {
        boolean phones =
                Boolean.TRUE.equals(messages.read(request, Wanted.class).phones());
        Shown inForce = lists.list(caller, incident, period, list, new Selection(null, null, true));
        return links.to(caller, inForce, phones, Joining.forOthers(request, settings));
    }
}
