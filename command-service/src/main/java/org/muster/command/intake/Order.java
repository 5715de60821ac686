package org.muster.command.intake;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.catalogue.CommandTypes;
import org.muster.domain.decision.Command;
import org.muster.domain.input.Ids;
import org.muster.domain.refusal.Reason;
import org.muster.storage.log.Origin;
import org.muster.storage.log.Sha256;
import org.muster.storage.log.StoredJson;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A command with all that came with it: who sent it, to which incident, and under which id. */
public record Order(String incident, Caller caller, Origin origin, OptionalInt unlessSignedAfter, Command command) {
    private static final String[] COMMON = {"commandId", "type", "unlessSignedAfter", "author"};

    /** A resend may order its fields differently, or spell an absent one as null. */
    private static final ObjectWriter CANONICAL = JsonMapper.builder()
            .enable(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
            .disable(JsonNodeFeature.WRITE_NULL_PROPERTIES)
            .build()
            .writer();

    private record Common(
            String commandId,
            String type,
            @Nullable Integer unlessSignedAfter,
            @Nullable String author) {}

    /** Reads a command that a client sent. */
    public static Order read(String incident, Caller caller, ObjectNode json) {
        Common common = StrictBinding.bind(json.objectNode().setAll(json).retain(COMMON), Common.class);
        Ids.checked("commandId", common.commandId());
        // A browser's tabs share one sign-in, which can change hands while an edit waits.
        if (common.author() != null && !common.author().equals(caller.actor().id())) {
            throw Reason.NOT_THE_AUTHOR.refuse();
        }
        Class<? extends Command> type =
                CommandTypes.named(common.type()).orElseThrow(() -> Reason.UNKNOWN_COMMAND.refuse(common.type()));
        Command command = StrictBinding.bind(json.objectNode().setAll(json).remove(List.of(COMMON)), type);
        Integer guard = common.unlessSignedAfter();
        return new Order(
                incident,
                caller,
                origin(common.commandId(), json),
                guard == null ? OptionalInt.empty() : OptionalInt.of(guard),
                command);
    }

    /** A command that the server itself has put together for a caller, such as an import. */
    public static Order of(String incident, Caller caller, String commandId, Command command) {
        ObjectNode json = StoredJson.MAPPER
                .<ObjectNode>valueToTree(command)
                .put("commandId", Ids.checked("commandId", commandId))
                .put("type", command.getClass().getSimpleName());
        return new Order(incident, caller, origin(commandId, json), OptionalInt.empty(), command);
    }

    private static Origin origin(String commandId, ObjectNode json) {
        return new Origin(
                commandId, Sha256.of(CANONICAL.writeValueAsBytes(json)).substring(0, Origin.DIGEST_LENGTH));
    }
}
