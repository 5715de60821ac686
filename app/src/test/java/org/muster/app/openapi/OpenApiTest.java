package org.muster.app.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Browser;
import org.muster.app.Scene;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.domain.catalogue.CommandTypes;
import org.springframework.http.MediaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OpenApiTest {
    private static final Staff STAFF = TestServer.shared().staff();
    private static final JsonNode DOCUMENT = STAFF.nobody().get("/api/openapi").ok();
    private static final String COMMANDS = "/api/incidents/{incident}/commands";
    private static final String JSON = "application/json";

    private static Map<String, JsonNode> operations() {
        Map<String, JsonNode> operations = new TreeMap<>();
        DOCUMENT.get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) ->
                        operations.put(method.toUpperCase(Locale.ROOT) + " " + path, operation)));
        return operations;
    }

    /** Checks more strictly than the document does, so that a field which it leaves out is a fault too. */
    private static List<?> faults(JsonNode described, JsonNode value) {
        ObjectNode schema = (ObjectNode) described.required("schema").deepCopy();
        schema.set("$defs", DOCUMENT.at("/components/schemas").deepCopy());
        schema.get("$defs").forEach(each -> {
            ((ObjectNode) each).remove("discriminator");
            if (each.has("properties") && !each.has("additionalProperties")) {
                ((ObjectNode) each).put("additionalProperties", false);
            }
        });
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema.toString().replace("components/schemas", "$defs"))
                .validate(value);
    }

    @Test
    void every_route_is_described_and_no_other() {
        assertThat(DOCUMENT.get("openapi").asString()).startsWith("3.1.");
        assertThat(DOCUMENT.findValuesAsString("operationId")).doesNotHaveDuplicates();
        assertThat(operations().keySet()).hasSameElementsAs(TestServer.shared().routes());
        assertThat(operations()).allSatisfy((route, operation) -> {
            assertThat(operation.has("summary"))
                    .as("%s has an @Operation", route)
                    .isTrue();
            List<String> inPath = new ArrayList<>();
            operation.path("parameters").forEach(parameter -> {
                String name = parameter.get("name").asString();
                if (parameter.get("in").asString().equals("path")) {
                    inPath.add("{" + name + "}");
                } else {
                    assertThat(parameter.has("description"))
                            .as("words.yaml explains %s", name)
                            .isTrue();
                }
            });
            assertThat(inPath)
                    .hasSameElementsAs(Arrays.stream(route.split("/"))
                            .filter(part -> part.startsWith("{"))
                            .toList());
        });
    }

    @Test
    void every_command_is_one_of_the_bodies() {
        JsonNode schemas = DOCUMENT.at("/components/schemas");
        assertThat(schemas.at("/Command/oneOf").findValuesAsString("$ref"))
                .map(reference -> DOCUMENT.at(reference.substring(1) + "/properties/type/enum/0")
                        .asString())
                .containsExactlyElementsOf(
                        CommandTypes.ALL.stream().map(Class::getSimpleName).toList());
        assertThat(DOCUMENT.findValuesAsString("$ref"))
                .allMatch(reference -> DOCUMENT.at(reference.substring(1)).isObject());
    }

    @Test
    void the_examples_can_be_sent_in_order_and_a_misspelt_command_fits_no_better_than_it_fares() {
        JsonNode body =
                operations().get("POST " + COMMANDS).at("/requestBody/content").get(JSON);
        String path = COMMANDS.replace("{incident}", "from-the-examples");
        assertThat(body.get("examples")).isNotEmpty().allSatisfy(example -> {
            assertThat(faults(body, example.get("value"))).isEmpty();
            STAFF.admin().post(path, example.get("value")).ok();
        });
        ObjectNode misspelt = Scene.on("b", "CreateAssignmentList", "divison", "B");
        assertThat(faults(body, misspelt)).isNotEmpty();
        assertThat(STAFF.admin().post(path, misspelt).refusal()).isEqualTo("400 malformed");
    }

    @Test
    void every_route_asks_and_answers_as_it_is_described() {
        Scene scene = STAFF.scene();
        scene.draft("a");
        scene.plan(Api.command("CheckInResource", "resource", "e12", "cells", Map.of("identifier", "Engine 12")));
        scene.plan(Scene.on("a", "AssignResource", "row", "r1", "resource", "e12"));
        scene.approve("a");
        scene.send(STAFF.admin(), Api.command("AssignRole", "username", "admin", "role", "PSC"))
                .ok();
        Browser nobody = new Browser(STAFF.admin().address());
        Map<String, JsonNode> operations = operations();
        operations.remove("GET /api/live");
        operations.remove("GET /api/granted/live");
        Api link = scene.link("a", false);

        assertThat(operations).allSatisfy((route, operation) -> {
            String method = route.split(" ", 2)[0];
            String path = route.split(" ", 2)[1]
                    .replace("{incident}", scene.incident())
                    .replace("{period}", Scene.PERIOD)
                    .replace("{list}", "a")
                    .replace("{file}", "page.js")
                    .replaceAll("\\{\\w+}", "none");
            assertThat(nobody.send(method, path).status() == 401)
                    .as("%s needs a token", route)
                    .isEqualTo(!operation.has("security"));

            HttpRequest.BodyPublisher nonsense = HttpRequest.BodyPublishers.ofString(method.equals("GET") ? "" : "?");
            Api sender = path.startsWith("/api/granted") ? link : STAFF.admin();
            Api.Answer answer = sender.send(sender.request(path).method(method, nonsense));
            assertThat(operation.has("requestBody"))
                    .as("%s says what it @Takes", route)
                    .isEqualTo(!method.equals("GET") && Set.of(400, 422).contains(answer.status()));
            assertAsDescribed(route, operation.get("responses"), answer);
        });
    }

    private static void assertAsDescribed(String route, JsonNode responses, Api.Answer answer) {
        JsonNode content = responses
                .required(answer.status() < 400 ? "" + answer.status() : "default")
                .path("content");
        answer.response()
                .headers()
                .firstValue("Content-Type")
                .map(MediaType::parseMediaType)
                .ifPresent(sent -> {
                    assertThat(content.propertyNames())
                            .as(route)
                            .anyMatch(media -> MediaType.parseMediaType(media).includes(sent));
                    if (sent.getSubtype().endsWith("json")) {
                        assertThat(faults(content.iterator().next(), answer.json()))
                                .as(route)
                                .isEmpty();
                    }
                });
    }

    @Test
    void the_page_loads_everything_from_the_server_itself() {
        String page = new String(STAFF.nobody().get("/api/docs").response().body(), UTF_8);
        assertThat(Pattern.compile("(?:src|href)=\"(?!data:)(.*?)\"")
                        .matcher(page)
                        .results()
                        .map(found -> found.group(1)))
                .hasSize(3)
                .allMatch(file -> file.startsWith("/api/docs/")
                        && STAFF.nobody().get(file).status() == 200);
    }
}
