package org.muster.app;

import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** A browser's view of a server: it keeps cookies, and copies the forgery token as the web client does. */
public final class Browser {
    private final Api api;
    private final Map<String, String> cookies = new HashMap<>();

    public Browser(URI address) {
        this.api = new Api(address, null);
        get("/api/session").ok();
    }

    public Api.Answer signIn(String username, String password) {
        return post("/api/session", "username", username, "password", password);
    }

    public boolean isSignedIn() {
        return get("/api/session").ok().hasNonNull("account");
    }

    public Api.Answer get(String path) {
        return send(request(path));
    }

    public Api.Answer post(String path, Object... namesAndValues) {
        return send("POST", path, namesAndValues);
    }

    public Api.Answer send(String method, String path, Object... namesAndValues) {
        return send(
                request(path).header("X-XSRF-TOKEN", cookies.get("XSRF-TOKEN")).method(method, body(namesAndValues)));
    }

    /** With the cookies alone, as another site's page could send it. */
    public HttpRequest.Builder request(String path) {
        return cookies.isEmpty() ? api.request(path) : api.request(path).header("Cookie", cookieHeader());
    }

    public Api.Answer send(HttpRequest.Builder request) {
        Api.Answer answer = api.send(request);
        for (String header : answer.response().headers().allValues("Set-Cookie")) {
            HttpCookie cookie = HttpCookie.parse(header).get(0);
            cookies.compute(cookie.getName(), (name, before) -> cookie.hasExpired() ? null : cookie.getValue());
        }
        return answer;
    }

    public Socket socket() {
        return socketFrom(api.address().toString());
    }

    public Socket socketFrom(String origin) {
        return new Socket(api, Map.of("Cookie", cookieHeader(), "Origin", origin));
    }

    public static HttpRequest.BodyPublisher body(Object... namesAndValues) {
        return HttpRequest.BodyPublishers.ofString(Api.object(namesAndValues).toString());
    }

    private String cookieHeader() {
        return cookies.entrySet().stream()
                .map(cookie -> cookie.getKey() + "=" + cookie.getValue())
                .collect(Collectors.joining("; "));
    }
}
