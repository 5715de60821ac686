package org.muster.app.security;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.Api.object;
import static org.muster.app.Scene.on;
import static org.muster.app.security.Oversized.MEGABYTE;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Api;
import org.muster.app.Browser;
import org.muster.app.Jar;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.app.Staff;
import org.muster.domain.access.Role;
import tools.jackson.databind.JsonNode;

/** One run of the jar, with its default limits and a 256 MB heap. After each test it must still work, and have logged nothing. */
class SmallHeapIT {
    private static final String METRICS_TOKEN = UUID.randomUUID().toString();

    private static Path folder;
    private static Jar jar;
    private static Staff staff;

    private final Scene scene = staff.scene();

    @BeforeAll
    static void start(@TempDir Path empty) throws IOException {
        folder = empty;
        jar = new Jar(
                folder,
                Map.of("MUSTER_ADMIN_PASSWORD", Api.PASSWORD, "MUSTER_METRICS_TOKEN", METRICS_TOKEN),
                "serve",
                "--port",
                "0");
        staff = new Staff(jar.address());
    }

    @AfterEach
    void isUnharmed() throws IOException {
        assertThat(jar.output()).hasLineCount(1);
        scene.draft("afterwards");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .noneMatch(name -> name.matches("muster-(upload|archive).*"));
        }
    }

    @AfterAll
    static void stop() {
        jar.close();
    }

    @Test
    void a_list_takes_500_rows_a_long_text_50000_characters_and_a_field_2000() {
        upload("lists?period=day1", Oversized.table("Division,Resource Identifier", 500, n -> "A,Engine " + n))
                .ok();
        String full =
                scene.planner().get(scene.periodPath()).ok().at("/lists/0/list").asString();
        assertRefused(send(on(full, "AssignResource", "row", "more", "identifier", "E")), "too-many-rows", 500);

        scene.plan(on("b", "CreateAssignmentList", "division", "x".repeat(2000)));
        assertRefused(send(on("c", "CreateAssignmentList", "division", "x".repeat(2001))), "field-too-long", 2000);

        scene.plan(Scene.typing("b", 1, 0, "x".repeat(50_000)));
        assertRefused(send(Scene.typing("b", 2, 0, "x")), "text-too-long", 50_000);
    }

    @Test
    void a_message_takes_a_megabyte_and_32_levels() {
        String command = on("a", "CreateAssignmentList").toString();
        String largest = command + " ".repeat(MEGABYTE - command.length());

        send(largest).ok();
        assertRefused(send(largest + " "), "message-too-large", MEGABYTE);
        assertThat(send(nested(32)).refusal()).isEqualTo("400 malformed");
        assertRefused(send(nested(33)), "message-too-deep", 32);
        try (Socket socket = scene.planner().socket()) {
            socket.sendText(" ".repeat(20 * MEGABYTE));
            assertThat(socket.next("refused").get("code").asString()).isEqualTo("message-too-large");
        }
    }

    @Test
    void a_message_that_would_be_slow_to_read_or_large_to_hold_is_not_read_to_its_end() {
        assertThat(List.of(send("{\"n\":" + "9".repeat(1_000_000) + "}"), send(emptyObjects(300_000))))
                .allSatisfy(answer -> assertThat(answer.json().get("detail").asString())
                        .contains("too long a number, or too many values"));
    }

    @Test
    void a_socket_cannot_make_the_server_keep_a_long_name() {
        String name = "x".repeat(MEGABYTE / 2);
        try (Socket socket = scene.planner().socket()) {
            socket.send("watch", "incident", scene.incident(), "period", Scene.PERIOD, "list", name);
            socket.send("subscribe", "incident", scene.incident(), "after", 0, "period", name);

            assertThat(List.of(socket.next("refused"), socket.next("refused")))
                    .map(refused -> refused.get("code").asString())
                    .containsOnly("invalid-id");
        }
    }

    @Test
    void a_crowd_with_no_account_cannot_fill_the_heap() {
        byte[] swelling = emptyObjects(100_000).getBytes(UTF_8);

        assertThat(atOnce(50, () -> staff.nobody().post("/api/tokens", swelling)))
                .allSatisfy(answer -> assertRefused(answer, "message-too-large", 16_384));
    }

    @Test
    void an_account_past_200_commands_a_second_is_refused_and_its_colleague_is_not() {
        try (Socket socket = scene.as(Role.PLANNER).socket()) {
            for (int sent = 0; sent < 2000 && !socket.transcript().contains("rate-limited"); sent += 250) {
                IntStream.range(0, 250)
                        .forEach(i -> socket.send("command", "incident", scene.incident(), "command", object()));
            }

            JsonNode refused =
                    socket.next(answer -> answer.path("code").asString("").equals("rate-limited"));
            assertThat(refused.at("/args/limit").asInt()).isEqualTo(200);
            scene.draft("a");
        }
    }

    @Test
    void a_small_command_that_would_write_more_than_the_heap_can_hold_changes_nothing() {
        upload("lists?period=day1", Oversized.table("Division,Resource Identifier", 250, n -> "D" + n + ",E" + n))
                .ok();
        JsonNode before = scene.planner().get(scene.periodPath()).ok();
        List<JsonNode> all = before.get("lists")
                .valueStream()
                .<JsonNode>map(list -> object("list", list.get("list"), "version", list.get("version")))
                .toList();

        assertThat(send(Api.command("CopyText", "field", "workAssignment", "text", "漢".repeat(50_000), "toLists", all)
                                .put("period", Scene.PERIOD))
                        .refusal())
                .isEqualTo("413 not-enough-memory");
        assertThat(scene.planner().get(scene.periodPath()).ok()).isEqualTo(before);
    }

    @Test
    void several_of_the_largest_uploads_at_once_are_all_read_and_a_byte_more_is_refused() {
        byte[] largest = Oversized.rosterOf(25 * MEGABYTE);

        assertThat(atOnce(4, () -> upload("roster", largest)))
                .allSatisfy(answer -> assertThat(answer.ok().get("resources")).hasSize(100));
        assertRefused(upload("roster", Oversized.rosterOf(25 * MEGABYTE + 1)), "file-too-large", 25 * MEGABYTE);
    }

    @Test
    void a_file_unpacks_to_250_megabytes_at_most_and_has_100000_rows_at_most() throws IOException {
        assertRefused(upload("roster", Oversized.workbookThatUnpacksTo(251)), "unpacks-too-large", 250 * MEGABYTE);
        assertRefused(
                upload("roster", Oversized.table("Resource Identifier", 100_001, n -> "E" + n)),
                "too-many-file-rows",
                100_000);
    }

    @Test
    void a_file_within_the_limits_whose_rows_the_heap_cannot_take_is_refused() {
        byte[] roster = Oversized.table(
                "Resource Identifier,Leader,Contact", 100_000, n -> "Engine " + n + ",Rosa Vega,Command 5");

        assertThat(upload("roster", roster).refusal()).isEqualTo("413 not-enough-memory");
    }

    /** Labelled a form, as curl labels it, which must not make the server read it as one. */
    @Test
    void an_archive_is_streamed_whatever_its_size_and_its_label() {
        Api admin = staff.admin();
        byte[] archive =
                scene.planner().get(scene.path() + "/archive").response().body();

        assertThat(Stream.of(List.of(archive), Collections.nCopies(260, new byte[MEGABYTE]))
                        .map(parts -> admin.send(admin.request("/api/archives")
                                .header("Content-Type", "application/x-www-form-urlencoded")
                                .POST(BodyPublishers.ofByteArrays(parts))))
                        .map(Cast::codeOf))
                .containsExactly("incident-exists", "not-an-archive");
    }

    @Test
    void every_page_has_the_strict_policy_and_no_inline_script() {
        for (String page : List.of("/", "/sign-in", "/wall", "/f", "/field.html", "/api/docs")) {
            Api.Answer answer = staff.nobody().get(page);

            assertThat(answer.response().body())
                    .asString(UTF_8)
                    .contains("<script")
                    .doesNotContainPattern("<script(?![^>]* src=\"/)");
            assertThat(answer.response()
                            .headers()
                            .firstValue("Content-Security-Policy")
                            .orElseThrow())
                    .startsWith("default-src 'self'; ")
                    .contains("object-src 'none'", "base-uri 'none'", "form-action 'self'", "frame-ancestors 'none'")
                    .doesNotContain("script-src");
            assertThat(answer.response().headers().allValues("X-Content-Type-Options"))
                    .containsExactly("nosniff");
        }
    }

    @Test
    void no_secret_reaches_the_disk_the_metrics_or_the_log_even_in_a_broken_request() throws IOException {
        Api planner = scene.planner();
        scene.draft("a");
        scene.approve("a");
        Api screen = new Api(jar.address(), UUID.randomUUID().toString());
        JsonNode code = screen.post("/api/granted/pairing", object()).ok().get("code");
        planner.post(scene.path() + "/displays", object("code", code, "name", "Planning wall"))
                .ok();
        String setCookie = new Browser(jar.address())
                .signIn("resl", Api.PASSWORD)
                .response()
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
        String resetLink = staff.admin()
                .post("/api/users/ic/reset", object())
                .ok()
                .get("path")
                .asString();
        List<String> secrets = List.of(
                Api.PASSWORD,
                METRICS_TOKEN,
                planner.token(),
                screen.token(),
                scene.link("a", true).token(),
                setCookie.split("[=;]", -1)[1],
                resetLink.split("#", -1)[1]);

        secrets.forEach(SmallHeapIT::misplace);

        String metrics = new String(
                new Api(jar.address(), METRICS_TOKEN)
                        .get("/api/metrics")
                        .response()
                        .body(),
                UTF_8);
        String disk = Files.readString(folder.resolve("muster-data/muster.db"), ISO_8859_1)
                + Files.readString(folder.resolve("muster-data/muster.db-wal"), ISO_8859_1);
        assertThat(metrics).contains("muster_command_seconds").doesNotContain(scene.incident(), "resl");
        assertThat(secrets).noneMatch(metrics::contains).noneMatch(jar.output()::contains);
        assertThat(Stream.concat(secrets.stream(), Stream.of("Planning wall")).filter(disk::contains))
                .containsExactly("Planning wall");
    }

    /** Sends a secret in each place where a library might quote it in a complaint. */
    private static void misplace(String secret) {
        Api nobody = staff.nobody();
        String inAddress = secret.replace(" ", "%20");
        nobody.post("/api/tokens", object("username", secret, "password", secret));
        nobody.post("/api/tokens", ("{\"password\":" + secret).getBytes(UTF_8));
        nobody.send(nobody.request("/api/session").header("Cookie", "muster=\"" + secret + "\\"));
        staff.admin().get("/api/incidents/" + inAddress + ";x");
        staff.admin().get("/api/live?token=" + inAddress);
        nobody.get("/api/granted/live?token=" + inAddress);
        try (Socket socket = new Api(jar.address(), secret + "x").grantedSocket()) {
            socket.closeCode();
        }
    }

    private Api.Answer send(Object command) {
        return scene.planner()
                .post(scene.path() + "/commands", command.toString().getBytes(UTF_8));
    }

    private Api.Answer upload(String what, byte[] file) {
        return scene.planner().post(scene.path() + "/imports/" + what, file);
    }

    private static List<Api.Answer> atOnce(int times, Supplier<Api.Answer> request) {
        List<CompletableFuture<Api.Answer>> sent = IntStream.range(0, times)
                .mapToObj(i -> CompletableFuture.supplyAsync(request, work -> new Thread(work).start()))
                .toList();
        return sent.stream().map(CompletableFuture::join).toList();
    }

    private static String nested(int depth) {
        return "{\"x\":".repeat(depth) + "0" + "}".repeat(depth);
    }

    private static String emptyObjects(int count) {
        return "{\"x\":[" + "{},".repeat(count) + "{}]}";
    }

    private static void assertRefused(Api.Answer answer, String code, int limit) {
        assertThat(answer.refusal()).isEqualTo("413 " + code);
        assertThat(answer.json().at("/args/limit").asInt()).isEqualTo(limit);
    }
}
