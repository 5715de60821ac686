package org.muster.app.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.Api.command;
import static org.muster.app.Api.object;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.muster.app.Scene;
import org.muster.app.TestServer;
import tools.jackson.databind.JsonNode;

class BoardTest {
    private final Scene scene = TestServer.shared().staff().scene();

    @BeforeEach
    void twoListsAndTwoEngines() {
        scene.draft("a");
        scene.draft("b");
        for (String id : List.of("e1", "e2")) {
            scene.plan(command("CheckInResource", "resource", id, "cells", object("identifier", id, "type", "ENG6")));
        }
    }

    @Test
    void a_reader_who_has_the_board_gets_only_what_changed_since() {
        JsonNode whole = board(0);
        assertThat(whole.get("lists").findValuesAsString("list")).containsExactly("a", "b");
        assertThat(whole.get("resources").findValuesAsString("card")).containsExactly("engine", "engine");

        scene.plan(command(
                "PlaceResources", "period", Scene.PERIOD, "toList", "b", "cards", List.of(object("resource", "e1"))));
        scene.plan(command("SetResourceStatus", "resources", List.of("e2"), "status", "outOfService"));

        JsonNode news = board(whole.get("position").asLong());
        assertThat(news.get("lists").findValuesAsString("list")).containsExactly("b");
        assertThat(news.at("/lists/0/cards/0/resource").asString()).isEqualTo("e1");
        assertThat(news.get("resources").findValuesAsString("status")).containsExactly("outOfService");
        assertThat(board(news.get("position").asLong()).get("lists")).isEmpty();
    }

    @Test
    void a_status_is_set_on_all_or_on_none() {
        JsonNode oneUnknown = command("SetResourceStatus", "resources", List.of("e1", "e9"), "status", "released");
        JsonNode noSuchStatus = command("SetResourceStatus", "resources", List.of("e1"), "status", "assigned");

        assertThat(scene.send(scene.planner(), oneUnknown).refusal()).isEqualTo("404 no-such-resource");
        assertThat(scene.send(scene.planner(), noSuchStatus).refusal()).endsWith("invalid-choice");
        assertThat(board(0).get("resources").findValuesAsString("status")).containsExactly("", "");
    }

    @Test
    void a_position_that_the_log_has_not_reached_is_refused() {
        assertThat(scene.planner().get(scene.periodPath() + "/board?since=9999").refusal())
                .endsWith("position-ahead");
    }

    private JsonNode board(long since) {
        return scene.planner().get(scene.periodPath() + "/board?since=" + since).ok();
    }
}
