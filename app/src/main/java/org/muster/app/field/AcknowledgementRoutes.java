package org.muster.app.field;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.CompletionException;
import org.muster.app.commands.Commands;
import org.muster.app.grants.Grants;
import org.muster.app.messages.Messages;
import org.muster.app.openapi.Takes;
import org.muster.command.intake.Order;
import org.muster.domain.access.Caller;
import org.muster.domain.list.receipts.AcknowledgeByLink;
import org.muster.domain.log.Actor;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refused;
import org.muster.storage.grants.Grant;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class AcknowledgementRoutes {

    /** Enough of a grant's id for the log to tell its links apart. */
    private static final int ID_IN_LOG = 12;

    record Acknowledgement(int revision) {}

    private final Grants grants;
    private final Commands commands;
    private final Messages messages;

    AcknowledgementRoutes(Grants grants, Commands commands, Messages messages) {
        this.grants = grants;
        this.commands = commands;
        this.messages = messages;
    }

    /** A second tap, or a second phone, has nothing to add and has not failed. */
    @Operation(summary = "Acknowledge a revision, with a field link's token as the bearer")
    @Takes(Acknowledgement.class)
    @PostMapping("/api/granted/acknowledgements")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void acknowledge(HttpServletRequest request) throws IOException {
        Grant grant = grants.admit(request);
        Grant.Terms terms = grant.terms();
        if (terms.kind() != Grant.Kind.FIELD) {
            throw Reason.FORBIDDEN.refuse();
        }
        int revision = messages.read(request, Acknowledgement.class).revision();
        Caller link = new Caller(new Actor("link-" + grant.id().substring(0, ID_IN_LOG), "Field link"), false);
        AcknowledgeByLink command =
                new AcknowledgeByLink(requireNonNull(terms.period()), requireNonNull(terms.list()), revision);
        try {
            commands.submit(Order.of(terms.incident(), link, UUID.randomUUID().toString(), command))
                    .join();
        } catch (CompletionException failure) {
            if (!(failure.getCause() instanceof Refused refused
                    && refused.refusal().cause() == Reason.ALREADY_RECEIVED)) {
                throw failure;
            }
        }
    }
}
