package org.muster.app.soak;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.List;
import java.util.OptionalInt;
import org.muster.app.Api;
import org.muster.app.soak.model.Staffer;
import org.muster.app.soak.random.RandomFile;
import org.muster.domain.decision.Command;
import org.muster.domain.list.Receipt;
import org.muster.domain.list.StandingEvent;
import org.muster.domain.list.receipts.AcknowledgeByLink;
import org.muster.domain.log.Event;
import org.muster.domain.log.Subject;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.roster.RosterEvent;
import org.muster.storage.log.Entry;
import org.muster.storage.log.StoredJson;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** One command, with its way to the server. */
sealed interface Errand {
    /** What its events can be told by in the log: see {@link #idOf}. */
    String id();

    Staffer sender();

    Command command();

    /** Sends it over HTTP. Throws {@link CompletionException} if the server goes away. */
    Reply post(URI server, String incidentPath);

    default OptionalInt unlessSignedAfter() {
        return OptionalInt.empty();
    }

    /** The id of the errand that one command's events came from. The server picks the command ids of files and taps. */
    static String idOf(List<Entry> events) {
        for (Entry entry : events) {
            Event event = entry.recorded().event();
            Subject subject = entry.recorded().subject();
            if (event instanceof RosterEvent.RosterImported imported) {
                return imported.file();
            }
            if (event instanceof RadioEvent.ChannelsImported imported) {
                return imported.file();
            }
            if (event instanceof StandingEvent.ListImported imported) {
                return imported.file();
            }
            if (event instanceof StandingEvent.RevisionAcknowledged tap && tap.means() == Receipt.Means.LINK) {
                return new AcknowledgeByLink(subject.period(), subject.list(), tap.revision()).toString();
            }
        }
        return events.get(0).origin().commandId();
    }

    /** A command under an id of the client's, which may be sent any number of times, over HTTP or a socket. */
    record Plain(String id, Staffer sender, Command command, OptionalInt unlessSignedAfter) implements Errand {
        ObjectNode json() {
            ObjectNode json = StoredJson.MAPPER
                    .<ObjectNode>valueToTree(command)
                    .put("commandId", id)
                    .put("type", command.getClass().getSimpleName());
            unlessSignedAfter.ifPresent(version -> json.put("unlessSignedAfter", version));
            return json;
        }

        @Override
        public Reply post(URI server, String incidentPath) {
            return replyIn(
                    sender.at(server).post(incidentPath + "/commands", json()).json());
        }

        static Reply replyIn(JsonNode answer) {
            return Reply.of(answer, "position", "version");
        }
    }

    /** An import, whose file is named by the id. */
    record Upload(String id, Staffer sender, RandomFile file) implements Errand {
        @Override
        public Command command() {
            return file.command();
        }

        @Override
        public Reply post(URI server, String incidentPath) {
            JsonNode report = sender.at(server)
                    .post(incidentPath + file.route(), file.text().getBytes(UTF_8))
                    .json();
            return report.path("position").isNull() ? Reply.UNCHANGED : Reply.of(report, "position");
        }
    }

    /** The sender gets a field link, and its holder acknowledges a revision. */
    record Tap(Staffer sender, AcknowledgeByLink command) implements Errand {
        @Override
        public String id() {
            return command.toString();
        }

        @Override
        public Reply post(URI server, String incidentPath) {
            String path = "%s/periods/%s/lists/%s/link".formatted(incidentPath, command.period(), command.list());
            JsonNode link = sender.at(server).post(path, Api.object()).json();
            return Reply.of(
                    link.has("token")
                            ? new Api(server, link.get("token").asString())
                                    .post("/api/granted/acknowledgements", Api.object("revision", command.revision()))
                                    .json()
                            : link);
        }
    }
}
