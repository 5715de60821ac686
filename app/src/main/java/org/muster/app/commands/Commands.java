package org.muster.app.commands;

import java.util.concurrent.CompletableFuture;
import org.muster.app.server.Settings;
import org.muster.command.intake.Order;
import org.muster.command.writing.Ack;
import org.muster.command.writing.CommandService;
import org.muster.domain.access.Caller;
import org.muster.domain.input.Ids;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Reads a client's command and hands it to the incident's writer, within the sender's rate limit. */
@Component
public final class Commands {
    private final CommandService service;
    private final RateLimit rateLimit;
    private final UnderWay underWay;

    Commands(CommandService service, Settings settings, UnderWay underWay) {
        this.underWay = underWay;
        this.service = service;
        this.rateLimit = new RateLimit(settings.traffic().commandsPerSecond(), System::nanoTime);
    }

    public CompletableFuture<Ack> submit(Caller caller, String incident, ObjectNode command) {
        rateLimit.take(caller.actor().id());
        Order order = Order.read(Ids.checked("incident", incident), caller, command);
        return underWay.track(() -> service.submit(order));
    }

    /** The same for a command that the server has put together. */
    public CompletableFuture<Ack> submit(Order order) {
        rateLimit.take(order.caller().actor().id());
        return underWay.track(() -> service.submit(order));
    }
}
