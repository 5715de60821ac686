package org.muster.app.reading;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.app.messages.Parameters;
import org.muster.domain.access.Caller;
import org.muster.domain.comment.Comment;
import org.muster.query.history.History;
import org.muster.query.reading.Incidents;
import org.muster.query.reading.ListView;
import org.muster.query.reading.Lists;
import org.muster.query.reading.Overview;
import org.muster.query.reading.Selection;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/incidents/{incident}/periods/{period}")
final class PeriodRoutes {
    record Assignments(List<Incidents.Assignment> assignments) {}

    record Commented(List<Comment> comments) {}

    record Whole(List<ListView> lists) {}

    private final Incidents incidents;
    private final Lists lists;
    private final History history;

    PeriodRoutes(Incidents incidents, Lists lists, History history) {
        this.incidents = incidents;
        this.lists = lists;
        this.history = history;
    }

    @Operation(summary = "Read a period's overview")
    @GetMapping
    Overview overview(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @RequestParam @Nullable String at,
            @RequestParam(defaultValue = "false") boolean inForce) {
        return Overview.of(lists.plan(caller, incident, period, new Selection(at, null, inForce)));
    }

    @Operation(summary = "List where the roster's resources are assigned")
    @GetMapping("/assignments")
    Assignments assignments(
            @AuthenticationPrincipal Caller caller, @PathVariable String incident, @PathVariable String period) {
        return new Assignments(incidents.assignments(caller, incident, period));
    }

    @Operation(summary = "Read all of a period's lists, whole")
    @GetMapping("/lists")
    Whole lists(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @RequestParam @Nullable String at,
            @RequestParam(defaultValue = "false") boolean inForce) {
        return new Whole(ListView.allOf(lists.plan(caller, incident, period, new Selection(at, null, inForce))));
    }

    @Operation(summary = "Read a list")
    @GetMapping("/lists/{list}")
    ListView list(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @PathVariable String list,
            @RequestParam @Nullable String at,
            @RequestParam @Nullable Integer revision,
            @RequestParam(defaultValue = "false") boolean inForce) {
        return ListView.of(lists.list(caller, incident, period, list, new Selection(at, revision, inForce)));
    }

    @Operation(summary = "Read a list's comments")
    @GetMapping("/lists/{list}/comments")
    Commented comments(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @PathVariable String list) {
        return new Commented(lists.comments(caller, incident, period, list));
    }

    @Operation(summary = "Read a list's history, newest first")
    @GetMapping("/lists/{list}/history")
    History.Page history(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @PathVariable String list,
            @RequestParam @Nullable Long before,
            @RequestParam(defaultValue = "200") int limit) {
        return history.of(
                caller,
                incident,
                period,
                list,
                Parameters.position("before", requireNonNullElse(before, Long.MAX_VALUE)),
                Parameters.limit(limit));
    }
}
