package org.muster.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.Scene.on;
import static org.muster.app.Scene.typing;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.muster.domain.access.Role;
import org.muster.storage.Storage;
import tools.jackson.databind.JsonNode;

/** One list from its first word to its audit, through the API alone. Each store has a subclass. */
public abstract class WholeStory {
    /** Opens this test's store: empty the first time, and as it was left after that. */
    protected abstract Storage open();

    private static String printed(Api reader, String path) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(reader.get(path).response().body())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    @Test
    void two_planners_write_a_list_that_is_approved_corrected_and_audited() throws IOException {
        String list;
        JsonNode written;
        JsonNode corrected;
        long writtenAt;
        try (TestServer server = new TestServer(open(), TestServer.UNHURRIED)) {
            Scene scene = server.staff().scene();
            Api supervisor = scene.as(Role.SUPERVISOR);
            list = scene.listPath("a");
            try (Socket wall = scene.as(Role.AUDITOR).socket()) {
                wall.send("subscribe", "incident", scene.incident(), "after", 0);

                // Two planners write at once, each from the version that they last saw.
                scene.draft("a");
                scene.plan(Api.command(
                        "CheckInResource",
                        "resource",
                        "c1",
                        "cells",
                        Map.of("identifier", "Ridge IHC", "persons", 20)));
                scene.plan(on("a", "AssignResource", "row", "r1", "resource", "c1", "leader", "Ríos"));
                scene.plan(typing("a", 2, 9, "dozer "));
                writtenAt = scene.send(scene.as(Role.PLANNER), typing("a", 2, 14, " Mop up."))
                        .ok()
                        .get("position")
                        .asLong();
                written = scene.list("a");
                assertThat(written.get("workAssignment").asString()).isEqualTo("Hold the dozer line. Mop up.");
                assertThat(written.at("/resources/0/persons").intValue()).isEqualTo(20);
                assertThat(supervisor.get(list).status()).isEqualTo(404);
                assertThat(printed(scene.planner(), list + "/pdf")).contains("DRAFT");

                // The commander approves. A correction then stays out of the field until it is approved too.
                scene.approve("a");
                scene.plan(on(
                        "a",
                        "ChangeCell",
                        "table",
                        "resources",
                        "row",
                        "r1",
                        "column",
                        "leader",
                        "previous",
                        "Ríos",
                        "value",
                        "Okafor"));
                assertThat(scene.list("a").get("status").asString()).isEqualTo("draft");
                assertThat(supervisor.get(list).ok().toString())
                        .contains("Ríos")
                        .doesNotContain("Okafor");
                assertThat(printed(scene.planner(), list + "/pdf"))
                        .contains("Ríos")
                        .doesNotContain("Okafor", "DRAFT");
                assertThat(printed(supervisor, list + "/pdf?drafts=true")).doesNotContain("Okafor");
                assertThat(printed(scene.planner(), list + "/pdf?drafts=true")).contains("Okafor", "DRAFT");
                long end = scene.approve("a").get("position").asLong();
                assertThat(printed(supervisor, list + "/pdf")).contains("Okafor", "CORRECTED");
                assertThat(printed(supervisor, list + "/pdf?revision=1")).contains("Ríos", "SUPERSEDED");

                // The wall has had every event, and each is chained to the one before.
                List<JsonNode> events = wall.eventsUpTo(end);
                assertThat(events).containsExactlyElementsOf(scene.events());
                for (int i = 1; i < events.size(); i++) {
                    assertThat(events.get(i).get("previous"))
                            .isEqualTo(events.get(i - 1).get("hash"));
                }
            }
            corrected = scene.list("a");
        }

        // After a restart, and with every view dropped, the auditor finds each moment as it was.
        Storage storage = open();
        storage.views().clear();
        try (TestServer server = new TestServer(storage, TestServer.UNHURRIED)) {
            Api auditor = server.staff().admin().signIn("auditor");
            assertThat(auditor.get(list).ok()).isEqualTo(corrected);
            assertThat(auditor.get(list + "?at=" + writtenAt).ok()).isEqualTo(written);
            assertThat(auditor.get(list + "?revision=1")
                            .ok()
                            .at("/resources/0/leader")
                            .asString())
                    .isEqualTo("Ríos");
            assertThat(auditor.get(list + "/history").ok().get("entries")).anySatisfy(entry -> {
                assertThat(entry.at("/actor/name").asString()).isEqualTo("The resl");
                assertThat(entry.at("/data/value").asString("")).isEqualTo("Okafor");
            });
        }
    }
}
