package org.muster.app.commands;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.muster.app.messages.Messages;
import org.muster.app.openapi.Takes;
import org.muster.command.writing.Ack;
import org.muster.domain.access.Caller;
import org.muster.domain.decision.Command;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class CommandRoutes {
    private final Commands commands;
    private final Messages messages;

    CommandRoutes(Commands commands, Messages messages) {
        this.commands = commands;
        this.messages = messages;
    }

    @Operation(summary = "Send a command")
    @Takes(Command.class)
    @PostMapping("/api/incidents/{incident}/commands")
    Ack command(@AuthenticationPrincipal Caller caller, @PathVariable String incident, HttpServletRequest request)
            throws IOException {
        return commands.submit(caller, incident, messages.read(request)).join();
    }
}
