package org.muster.app.monitoring;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import org.muster.domain.refusal.Reason;
import org.muster.storage.Storage;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class HealthRoutes {
    record Health(String status) {}

    private final Storage storage;
    private volatile boolean stopping;

    HealthRoutes(Storage storage) {
        this.storage = storage;
    }

    /** Storage is left out, since restarting a server would not bring its database back. */
    @Operation(summary = "Learn that the process is alive")
    @SecurityRequirements
    @GetMapping("/api/health")
    Health health() {
        return new Health("alive");
    }

    @Operation(summary = "Learn whether to send requests here: 503 while storage is away or the server is stopping")
    @SecurityRequirements
    @GetMapping("/api/ready")
    Health ready() {
        if (stopping) {
            throw Reason.STORAGE_UNAVAILABLE.refuse();
        }
        // Any read will do: it throws unless the database answers.
        storage.log().lastPosition("");
        return new Health("ready");
    }

    @Order(Ordered.HIGHEST_PRECEDENCE)
    @EventListener(ContextClosedEvent.class)
    void stop() {
        stopping = true;
    }
}
