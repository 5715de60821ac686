package org.muster.app.security;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.security.Cast.ASSIGNERS;
import static org.muster.app.security.Cast.EDITORS;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.domain.catalogue.CommandTypes;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Sends every command as everyone, on the FEMA form. Who may send it is written out here, apart from the product's rules. */
class EveryCommandTest {
    private static final Map<String, String> TYPES_BY_SENDERS = Map.ofEntries(
            entry("admin", "OpenIncident"),
            entry(ASSIGNERS, "AssignRole RevokeRole"),
            entry("DOCL", "CloseIncident ReopenIncident"),
            entry("IC", "ApproveAssignmentList ReturnAssignmentList WithdrawAssignmentList RestoreAssignmentList"),
            entry("PSC OSC", "InitialAssignmentList"),
            entry("PSC DOCL", "RecordApproval"),
            entry("SUPERVISOR", "AcknowledgeRevision"),
            entry(EDITORS + " DOCL", "RecordReceipt RetractReceipt"),
            entry(EDITORS, """
                    ChangeIncident CheckInResource ChangeRosterEntry SetResourceStatus
                    AddChannel ChangeChannel RemoveChannel
                    OpenOperationalPeriod ChangeOperationalPeriod ChangeObjectives
                    AddSharedFact ChangeSharedFact RemoveSharedFact UpdateFromSources
                    ChangeWorksheetCategory ChangeWorksheetCell RemoveWorksheetLine ApplyWorksheet
                    CreateAssignmentList ChangeField ChangeWorkAssignment ChangeSpecialInstructions ChangeAttachmentText
                    AssignResource PickResource PickChannel MoveResource ReleaseResource PlaceResources
                    AddRow ChangeCell ReorderRow RemoveRow RestoreRow CopyText CopyChannels
                    AddComment AnswerComment ResolveComment ReopenComment
                    SubmitAssignmentList SignAssignmentLists DiscardCorrection"""));

    private static final Set<String> WORK_WHEN_CLOSED =
            Set.of("OpenIncident", "AssignRole", "RevokeRole", "ReopenIncident");
    private static final Set<String> TURNED_AWAY =
            Set.of("unauthenticated", "forbidden", "not-a-signer", "no-such-incident", "server-fault");

    private final Cast cast = new Cast();
    private final Scene scene = cast.scene;
    private final Map<String, Socket> sockets = new HashMap<>();
    private final SoftAssertions softly = new SoftAssertions();

    @AfterEach
    void report() {
        sockets.values().forEach(Socket::close);
        softly.assertAll();
    }

    /** In the catalogue's order, which reopens after closing and restores after withdrawing. */
    @Test
    void every_command_is_decided_for_those_who_may_send_it_and_changes_nothing_for_the_rest() {
        assertThat(TYPES_BY_SENDERS.values().stream().flatMap(types -> Arrays.stream(types.split("\\s"))))
                .containsExactlyInAnyOrderElementsOf(
                        CommandTypes.ALL.stream().map(Class::getSimpleName).toList());

        CommandTypes.ALL.forEach(type -> tryAsEveryone(example(type), sendersOf(type)));
    }

    @Test
    void signing_several_lists_takes_the_same_roles_as_signing_one() {
        Class<?> several = CommandTypes.named("SignAssignmentLists").orElseThrow();

        tryAsEveryone(example(several).put("kind", "initialled"), "PSC OSC");
        tryAsEveryone(example(several).put("kind", "approved"), "IC");
    }

    @Test
    void a_closed_incident_takes_no_command_but_reopening_and_changes_of_role() {
        cast.close();

        CommandTypes.ALL.stream()
                .filter(type -> !WORK_WHEN_CLOSED.contains(type.getSimpleName()))
                .forEach(type -> softly.assertThat(overHttp(sendersOf(type).split(" ", -1)[0], example(type)))
                        .as(type.getSimpleName())
                        .isEqualTo("incident-closed"));
    }

    private void tryAsEveryone(ObjectNode command, String senders) {
        String type = command.get("type").asString();
        JsonNode before = logsEnd();
        for (String who : cast.everyone().keySet()) {
            if (!Cast.isAmong(senders, who)) {
                String code = overHttp(who, command);
                softly.assertThat(code.replace("not-a-signer", "forbidden"))
                        .as("%s as %s", type, who)
                        .isEqualTo(Cast.refusalFor(who));
                if (Cast.isAmong(Cast.ACCOUNTS, who)) {
                    softly.assertThat(overSocket(who, command))
                            .as("%s on the socket as %s", type, who)
                            .isEqualTo(code);
                }
            }
        }
        softly.assertThat(logsEnd()).as("the log after refusing %s", type).isEqualTo(before);

        for (String who : senders.split(" ", -1)) {
            softly.assertThat(overHttp(who, command)).as("%s as %s", type, who).isNotIn(TURNED_AWAY);
        }
    }

    private JsonNode logsEnd() {
        return scene.planner().get(scene.path() + "/record").ok().get("position");
    }

    private String overHttp(String who, ObjectNode command) {
        return Cast.codeOf(scene.send(cast.get(who), withFreshId(command)));
    }

    private String overSocket(String who, ObjectNode command) {
        Socket socket = sockets.computeIfAbsent(who, key -> cast.get(who).socket());
        socket.send("command", "incident", scene.incident(), "command", withFreshId(command));
        return socket.next(answer -> answer.has("commandId")).path("code").asString("");
    }

    private static ObjectNode withFreshId(ObjectNode command) {
        return Api.command(command.get("type").asString()).setAll(command);
    }

    private static String sendersOf(Class<?> type) {
        return TYPES_BY_SENDERS.entrySet().stream()
                .filter(row -> List.of(row.getValue().split("\\s")).contains(type.getSimpleName()))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** One that can be read, and so reaches the rules: its required fields, about the list {@code a}. */
    private static ObjectNode example(Class<?> command) {
        return required(command).put("type", command.getSimpleName());
    }

    private static ObjectNode required(Class<?> record) {
        ObjectNode fields = Api.object();
        for (RecordComponent field : record.getRecordComponents()) {
            if (!field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                fields.setAll(Api.object(field.getName(), value(field.getName(), field.getGenericType())));
            }
        }
        return fields;
    }

    private static Object value(String name, Type type) {
        if (type instanceof ParameterizedType generic) {
            return generic.getRawType() == List.class
                    ? List.of(value(name, generic.getActualTypeArguments()[0]))
                    : Map.of();
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isRecord()) {
            return required(plain);
        }
        if (plain.isEnum()) {
            return plain.getEnumConstants()[0].toString();
        }
        if (plain == Instant.class) {
            return "2026-07-14T06:00:00Z";
        }
        if (plain == String.class) {
            return name.equals("period") ? Scene.PERIOD : "a";
        }
        return plain == boolean.class ? false : 1;
    }
}
