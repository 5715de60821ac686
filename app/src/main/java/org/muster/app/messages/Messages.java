package org.muster.app.messages;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.muster.app.server.Settings;
import org.muster.app.server.Traffic;
import org.muster.command.intake.StrictBinding;
import org.muster.domain.refusal.Reason;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Parses request bodies and socket messages. A body is JSON whatever its Content-Type says, as curl's often does not. */
@Component
public final class Messages {
    private final Traffic limits;
    private final JsonMapper parser;

    Messages(Settings settings) {
        this.limits = settings.traffic();
        StreamReadConstraints constraints = StreamReadConstraints.builder()
                .maxNestingDepth(limits.messageDepth())
                .maxNameLength(Integer.MAX_VALUE)
                .maxNumberLength(Integer.MAX_VALUE)
                .build();
        this.parser = JsonMapper.builder(JsonFactory.builder()
                        .streamReadConstraints(constraints)
                        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                        .build())
                .build();
    }

    /** The body as a record whose components are its fields, required unless {@code @Nullable}. */
    public <T> T read(HttpServletRequest request, Class<T> type) throws IOException {
        return StrictBinding.bind(read(request), type);
    }

    public ObjectNode read(HttpServletRequest request) throws IOException {
        return parse(
                request.getInputStream().readNBytes((int) Math.min(Integer.MAX_VALUE, limits.messageBytes() + 1L)));
    }

    public ObjectNode parse(byte[] message) {
        if (message.length > limits.messageBytes()) {
            throw Reason.MESSAGE_TOO_LARGE.refuse(limits.messageBytes());
        }
        try {
            if (parser.readTree(message) instanceof ObjectNode object) {
                return object;
            }
            throw Reason.MALFORMED.refuse("it must be a JSON object");
        } catch (StreamConstraintsException e) {
            throw Reason.MESSAGE_TOO_DEEP.refuse(limits.messageDepth());
        } catch (JacksonException e) {
            throw Reason.MALFORMED.refuse("it is not JSON (" + e.getOriginalMessage() + ")");
        }
    }
}
