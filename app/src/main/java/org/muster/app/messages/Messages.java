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
    /** Room for any sign-in. With a whole message for each of the server's threads, strangers could fill the heap. */
    private static final int BYTES_WITHOUT_ACCOUNT = 16 << 10;

    /** A tree takes some 80 bytes for each {@code {}}, and no real message has a token in every four bytes. */
    private static final int BYTES_PER_TOKEN = 4;

    /** Reading a number takes time by the square of its length. */
    private static final int LONGEST_NUMBER = 2000;

    private final Traffic limits;
    private final JsonMapper parser;

    Messages(Settings settings) {
        this.limits = settings.traffic();
        StreamReadConstraints constraints = StreamReadConstraints.builder()
                .maxNestingDepth(limits.messageDepth())
                .maxNameLength(Integer.MAX_VALUE)
                .maxNumberLength(LONGEST_NUMBER)
                .maxTokenCount(Math.max(BYTES_WITHOUT_ACCOUNT, limits.messageBytes() / BYTES_PER_TOKEN))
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
        int most = request.getUserPrincipal() == null
                ? Math.min(BYTES_WITHOUT_ACCOUNT, limits.messageBytes())
                : limits.messageBytes();
        return parse(request.getInputStream().readNBytes((int) Math.min(Integer.MAX_VALUE, most + 1L)), most);
    }

    public ObjectNode parse(byte[] message) {
        return parse(message, limits.messageBytes());
    }

    private ObjectNode parse(byte[] message, int most) {
        if (message.length > most) {
            throw Reason.MESSAGE_TOO_LARGE.refuse(most);
        }
        try {
            if (parser.readTree(message) instanceof ObjectNode object) {
                return object;
            }
            throw Reason.MALFORMED.refuse("it must be a JSON object");
        } catch (StreamConstraintsException e) {
            // Jackson tells its constraints apart by their wording alone.
            throw e.getOriginalMessage().contains("nesting depth")
                    ? Reason.MESSAGE_TOO_DEEP.refuse(limits.messageDepth())
                    : Reason.MALFORMED.refuse("it has too long a number, or too many values");
        } catch (JacksonException e) {
            throw Reason.MALFORMED.refuse("it is not JSON (" + e.getOriginalMessage() + ")");
        }
    }
}
