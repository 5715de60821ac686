package org.muster.app.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.TestServer;
import org.muster.storage.Storage;
import org.muster.storage.sqlite.SqliteStorage;

class ResponsesTest {
    private final Api admin = TestServer.shared().staff().admin();

    @Test
    void the_api_is_never_cached_and_no_page_is_framed_or_runs_inline_script() {
        assertThat(header(admin.get("/api/incidents"), "Cache-Control")).contains("no-store");
        assertThat(header(admin.get("/sign-in"), "Content-Security-Policy").split("; "))
                .contains("default-src 'self'", "frame-ancestors 'none'", "object-src 'none'")
                .noneMatch(directive -> directive.startsWith("script-src"));
    }

    @Test
    void a_pdf_is_left_free_to_open_in_the_browsers_viewer() {
        Scene scene = TestServer.shared().staff().scene();
        scene.draft("a");
        assertThat(header(scene.planner().get(scene.listPath("a") + "/pdf"), "Content-Security-Policy"))
                .isEqualTo("frame-ancestors 'none'");
    }

    @Test
    void what_the_firewall_or_the_container_refuses_is_a_problem_like_any_other() {
        assertThat(Stream.of("/api/users;x=1", "/api//users", "/api/a%2Fb", "/api/a%00b", "/api/" + "a".repeat(10_000))
                        .map(path -> admin.get(path).refusal()))
                .containsOnly("400 malformed");
        assertThat(admin.get("/WEB-INF/web.xml").refusal()).isEqualTo("404 no-such-route");
    }

    @Test
    void an_outage_of_the_storage_is_not_mistaken_for_a_sign_out(@TempDir Path data) {
        Storage storage = SqliteStorage.open(data);
        try (TestServer server = new TestServer(storage, TestServer.UNHURRIED)) {
            storage.close();
            assertThat(server.staff().admin().get("/api/incidents").refusal()).isEqualTo("503 storage-unavailable");
        }
    }

    private static String header(Api.Answer answer, String name) {
        return answer.response().headers().firstValue(name).orElseThrow();
    }
}
