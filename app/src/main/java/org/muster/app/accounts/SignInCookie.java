package org.muster.app.accounts;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.app.server.Settings;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** The cookie that holds a browser's sign-in. */
@Component
public final class SignInCookie {
    /** The longest that browsers allow. It is the server that ends an idle sign-in, as only it sees a socket's use. */
    private static final Duration KEPT = Duration.ofDays(400);

    private final @Nullable URI publicUrl;

    SignInCookie(Settings settings) {
        this.publicUrl = settings.publicUrl();
    }

    public Optional<String> read(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, name(request))).map(Cookie::getValue);
    }

    void set(HttpServletRequest request, HttpServletResponse response, String secret) {
        write(request, response, secret, KEPT);
    }

    void clear(HttpServletRequest request, HttpServletResponse response) {
        write(request, response, "", Duration.ZERO);
    }

    private void write(HttpServletRequest request, HttpServletResponse response, String value, Duration kept) {
        ResponseCookie cookie = ResponseCookie.from(name(request), value)
                .path("/")
                .httpOnly(true)
                .sameSite("Lax")
                .secure(request.isSecure() || (publicUrl != null && "https".equals(publicUrl.getScheme())))
                .maxAge(kept)
                .build();
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
    }

    /** A host's cookies go to all its ports, so the name keeps two Musters apart. Nodes of one share a public URL. */
    private String name(HttpServletRequest request) {
        int port = publicUrl == null ? request.getServerPort() : publicUrl.getPort();
        return port < 0 ? "muster" : "muster-" + port;
    }
}
