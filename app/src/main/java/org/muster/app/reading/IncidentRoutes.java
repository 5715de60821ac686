package org.muster.app.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.app.messages.Parameters;
import org.muster.app.openapi.Gives;
import org.muster.domain.access.Caller;
import org.muster.query.reading.IncidentView;
import org.muster.query.reading.Incidents;
import org.muster.storage.log.Entry;
import org.muster.storage.log.Scope;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/incidents")
final class IncidentRoutes {
    record Known(List<IncidentView> incidents) {}

    private final Incidents incidents;

    IncidentRoutes(Incidents incidents) {
        this.incidents = incidents;
    }

    @Operation(summary = "List your incidents")
    @GetMapping
    Known known(@AuthenticationPrincipal Caller caller) {
        return new Known(incidents.knownTo(caller));
    }

    @Operation(summary = "Read an incident")
    @GetMapping("/{incident}")
    IncidentView incident(@AuthenticationPrincipal Caller caller, @PathVariable String incident) {
        return incidents.incident(caller, incident);
    }

    @Operation(summary = "Read the roster")
    @GetMapping("/{incident}/roster")
    Incidents.RosterView roster(@AuthenticationPrincipal Caller caller, @PathVariable String incident) {
        return incidents.roster(caller, incident);
    }

    @Operation(summary = "Read the radio plan")
    @GetMapping("/{incident}/channels")
    Incidents.ChannelsView channels(@AuthenticationPrincipal Caller caller, @PathVariable String incident) {
        return incidents.channels(caller, incident);
    }

    /** Streamed, so that no limit is too large. */
    @Operation(summary = "Read the log")
    @Gives(EventPage.class)
    @GetMapping("/{incident}/events")
    void events(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @RequestParam(defaultValue = "0") long after,
            @RequestParam(defaultValue = "1000") int limit,
            @RequestParam @Nullable String period,
            @RequestParam @Nullable String list,
            HttpServletResponse response)
            throws IOException {
        int most = Parameters.limit(limit);
        Iterator<Entry> events = incidents
                .events(caller, Scope.narrowed(incident, period, list), Parameters.position("after", after))
                .iterator();
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        OutputStream out = response.getOutputStream();
        out.write("{\"events\":[".getBytes(UTF_8));
        for (int sent = 0; sent < most && events.hasNext(); sent++) {
            out.write(((sent == 0 ? "" : ",") + events.next().json()).getBytes(UTF_8));
        }
        out.write("]}".getBytes(UTF_8));
    }
}
