package org.muster.app.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.app.grants.Grants;
import org.muster.domain.catalogue.EventTypes;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Plays {@code released/story.yaml} on a new server, and notes what the server then answers. */
final class FixtureStory {
    static final String INCIDENT = "/api/incidents/juniper";

    private final Staff staff;
    private final Api rosa;
    private final JsonNode script;

    FixtureStory(URI server) throws IOException {
        this.staff = new Staff(server);
        this.rosa = staff.user("rosa");
        Object yaml = new Yaml().load(Files.readString(Fixture.SOURCES.resolve("story.yaml")));
        this.script = JsonMapper.shared().valueToTree(yaml);
    }

    void play(Fixture into) throws IOException {
        script.get("steps").forEach(step -> take((ObjectNode) step));
        Set<String> types = new HashSet<>(typesIn(rosa, INCIDENT));
        types.addAll(typesIn(rosa, importAnother()));
        assertThat(EventTypes.ALL)
                .extracting(Class::getSimpleName)
                .as("the story has every type of event")
                .isSubsetOf(types);

        List<String> holders = grant();
        Files.write(
                into.file(Fixture.ARCHIVE),
                rosa.get(INCIDENT + "/archive").response().body());
        ObjectNode bearers = Api.object(rosa.token(), Answers.of(rosa, List.of("/api/session", "/api/incidents")));
        holders.forEach(token ->
                bearers.set(token, Answers.of(new Api(rosa.address(), token), List.of("/api/granted"))));
        bearers.set(staff.admin().token(), Answers.of(staff.admin(), List.of("/api/users")));
        into.write(Fixture.BEARERS, bearers);
        into.write(Fixture.ANSWERS, answers("ofTheLog").setAll(answers("ofTheStore")));
    }

    /** The answers to one of the script's lists of reads. */
    ObjectNode answers(String reads) {
        return Answers.of(
                rosa,
                script.get(reads)
                        .valueStream()
                        .map(path -> INCIDENT + path.asString())
                        .toList());
    }

    private void take(ObjectNode step) {
        String by = step.path("by").asString("rosa");
        Api sender = by.equals("admin") ? staff.admin() : staff.user(by);
        if (step.has("import")) {
            sender.post(
                            INCIDENT + "/imports/" + step.get("import").asString(),
                            step.get("file").asString().getBytes(UTF_8))
                    .ok();
            return;
        }
        if (step.has("username")) {
            staff.user(step.get("username").asString());
        }
        for (String field : List.of("version", "baseVersion", "receipt")) {
            if (step.path(field).isString()) {
                String list = INCIDENT + "/periods/" + step.get("period").asString() + "/lists/"
                        + step.get("list").asString();
                step.set(field, rosa.get(list).ok().at(step.get(field).asString()));
            }
        }
        step.put("commandId", UUID.randomUUID().toString()).remove("by");
        sender.post(INCIDENT + "/commands", step).ok();
    }

    /** Returns the path of an incident that came from another server's archive. */
    private String importAnother() {
        Scene other = TestServer.shared().staff().scene();
        byte[] archive =
                other.planner().get(other.path() + "/archive").response().body();
        staff.admin().post("/api/archives", archive).ok();
        staff.admin()
                .post(other.path() + "/commands", Api.command("AssignRole", "username", "rosa", "role", "AUDITOR"))
                .ok();
        return other.path();
    }

    /** Issues a field link, a display and a link that is then revoked. Returns the tokens of the first two. */
    private List<String> grant() {
        String links = INCIDENT + "/periods/day1/lists/a/link";
        String link =
                rosa.post(links, Api.object("phones", false)).ok().get("token").asString();
        String revoked =
                rosa.post(links, Api.object("phones", true)).ok().get("token").asString();
        rosa.send(rosa.request(INCIDENT + "/grants/" + Grants.idOf(revoked)).DELETE())
                .ok();

        Api screen = new Api(rosa.address(), UUID.randomUUID().toString());
        JsonNode code = screen.post("/api/granted/pairing", Api.object()).ok().get("code");
        rosa.post(INCIDENT + "/displays", Api.object("code", code, "name", "Briefing tent", "drafts", true))
                .ok();
        return List.of(link, screen.token());
    }

    private static List<String> typesIn(Api reader, String incident) {
        return reader.get(incident + "/events")
                .ok()
                .get("events")
                .valueStream()
                .map(event -> event.get("type").asString())
                .toList();
    }
}
