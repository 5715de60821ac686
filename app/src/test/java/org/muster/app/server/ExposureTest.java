package org.muster.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Api;
import org.muster.app.Browser;
import org.muster.app.Certificate;
import org.muster.app.TestServer;
import org.muster.storage.sqlite.SqliteStorage;

class ExposureTest {
    @TempDir
    Path folder;

    private Server start(Tls tls, String proxies) {
        return TestServer.exposed(SqliteStorage.open(folder), new Exposure(tls, Proxies.parse(proxies), null));
    }

    /** The sign-in cookie that a browser gets, when its request says that it came by this scheme. */
    private static String cookie(HttpClient client, URI server, String forwardedScheme) {
        HttpRequest signIn = HttpRequest.newBuilder(server.resolve("/api/session"))
                .headers("Cookie", "XSRF-TOKEN=t", "X-XSRF-TOKEN", "t", "X-Forwarded-Proto", forwardedScheme)
                .POST(Browser.body("username", "admin", "password", Api.PASSWORD))
                .build();
        return client.sendAsync(signIn, HttpResponse.BodyHandlers.discarding())
                .join()
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
    }

    @Test
    void https_is_served_from_pem_files_and_a_stranger_cannot_say_otherwise()
            throws IOException, GeneralSecurityException {
        Certificate certificate = Certificate.make(folder, "EC");
        try (Server server = start(Tls.read(certificate.file(), certificate.key()), "127.0.0.2, ::2")) {
            assertThat(server.address()).hasScheme("https");
            assertThat(cookie(certificate.client(), server.address(), "http"))
                    .startsWith("muster")
                    .contains("; Secure");
        }
    }

    @Test
    void forwarded_headers_count_only_from_a_trusted_proxy() {
        HttpClient client = HttpClient.newHttpClient();
        assertThat(cookie(client, TestServer.shared().server().address(), "https"))
                .startsWith("muster")
                .doesNotContain("Secure");

        try (Server server = start(null, "127.0.0.1")) {
            assertThat(cookie(client, server.address(), "https"))
                    .startsWith("muster")
                    .contains("; Secure");
            assertThat(IntStream.range(0, 20)
                            .map(guess -> signInFor(server, "192.0.2.1", "wrong"))
                            .anyMatch(status -> status == 429))
                    .isTrue();
            assertThat(signInFor(server, "192.0.2.2", Api.PASSWORD)).isEqualTo(200);
        }
    }

    private static int signInFor(Server server, String client, String password) {
        Api api = new Api(server.address(), null);
        return api.send(api.request("/api/tokens")
                        .header("X-Forwarded-For", client)
                        .POST(Browser.body("username", "admin", "password", password)))
                .status();
    }
}
