package org.muster.app.reading;

import io.swagger.v3.oas.annotations.Operation;
import org.muster.app.messages.Parameters;
import org.muster.domain.access.Caller;
import org.muster.query.board.Boards;
import org.muster.query.board.WorksheetView;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/incidents/{incident}/periods/{period}")
final class BoardRoutes {
    private final Boards boards;

    BoardRoutes(Boards boards) {
        this.boards = boards;
    }

    @Operation(summary = "Read the resource board, or what has changed on it")
    @GetMapping("/board")
    Boards.Board board(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @RequestParam(defaultValue = "0") long since) {
        return boards.since(caller, incident, period, Parameters.position("since", since));
    }

    @Operation(summary = "Read the worksheet, counted against the lists")
    @GetMapping("/worksheet")
    WorksheetView worksheet(
            @AuthenticationPrincipal Caller caller, @PathVariable String incident, @PathVariable String period) {
        return boards.worksheet(caller, incident, period);
    }
}
