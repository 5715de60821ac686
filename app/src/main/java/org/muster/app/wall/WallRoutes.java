package org.muster.app.wall;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.muster.domain.access.Caller;
import org.muster.query.reading.Gate;
import org.muster.query.wall.Showing;
import org.muster.query.wall.WallView;
import org.muster.query.wall.Walls;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class WallRoutes {
    private final Gate gate;
    private final Walls walls;

    WallRoutes(Gate gate, Walls walls) {
        this.gate = gate;
        this.walls = walls;
    }

    @Operation(summary = "Read a period as a wall shows it, with phone numbers masked")
    @GetMapping("/api/incidents/{incident}/periods/{period}/wall")
    WallView wall(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @RequestParam(defaultValue = "false") boolean inForce) {
        boolean drafts = gate.admitsToDrafts(caller, incident) && !inForce;
        return walls.of(incident, period, new Showing(drafts, false, List.of(Showing.View.values())));
    }
}
