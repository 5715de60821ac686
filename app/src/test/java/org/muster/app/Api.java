package org.muster.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A program's view of a server: HTTP with a bearer token, or with none. */
public record Api(URI address, String token) {
    public static final String PASSWORD = "correct horse";

    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** An answer of any status. */
    public record Answer(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public JsonNode json() {
            return JsonMapper.shared().readTree(response.body());
        }

        /** The body of an answer that must be a success. */
        public JsonNode ok() {
            assertThat(status()).as(() -> new String(response.body(), UTF_8)).isBetween(200, 299);
            return json();
        }

        /** Such as "409 clash". */
        public String refusal() {
            return status() + " " + json().path("code").asString("");
        }
    }

    /** A JSON object from names and values in turn. */
    public static ObjectNode object(Object... namesAndValues) {
        ObjectNode object = JsonMapper.shared().createObjectNode();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.set((String) namesAndValues[i], JsonMapper.shared().valueToTree(namesAndValues[i + 1]));
        }
        return object;
    }

    /** A command with a fresh id. */
    public static ObjectNode command(String type, Object... namesAndValues) {
        return object("commandId", UUID.randomUUID().toString(), "type", type).setAll(object(namesAndValues));
    }

    public Api signIn(String username) {
        return new Api(
                address,
                new Api(address, null)
                        .post("/api/tokens", object("username", username, "password", PASSWORD))
                        .ok()
                        .get("token")
                        .asString());
    }

    public Answer get(String path) {
        return send(request(path));
    }

    public Answer post(String path, JsonNode body) {
        return post(path, body.toString().getBytes(UTF_8));
    }

    public Answer post(String path, byte[] body) {
        return send(request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    public HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(address.resolve(path)).timeout(Duration.ofSeconds(60));
        return token == null ? request : request.header("Authorization", "Bearer " + token);
    }

    public Answer send(HttpRequest.Builder request) {
        return new Answer(HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join());
    }

    public Socket socket() {
        return new Socket(this);
    }

    /** The socket of a field link or a display, whose token this is. */
    public Socket grantedSocket() {
        Socket socket = new Socket(new Api(address, null), Map.of(), "/api/granted/live");
        socket.send("open", "token", token);
        return socket;
    }
}
