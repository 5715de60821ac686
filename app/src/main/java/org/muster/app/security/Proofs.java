package org.muster.app.security;

import static org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher.pathPattern;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.muster.app.accounts.Credentials;
import org.muster.app.accounts.SignInCookie;
import org.muster.app.accounts.SignedIn;
import org.muster.storage.accounts.Credential.Kind;
import org.springframework.http.HttpMethod;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRequestHandler;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** What a request offers as proof of its sender, and whether another site's page could have made a browser offer it. */
final class Proofs implements CsrfTokenRequestHandler {
    private static final String FORGERY_HEADER = "X-XSRF-TOKEN";
    private static final RequestMatcher NEW_TOKEN = pathPattern(HttpMethod.POST, "/api/tokens");

    private final Credentials credentials;
    private final SignInCookie cookie;

    Proofs(Credentials credentials, SignInCookie cookie) {
        this.credentials = credentials;
        this.cookie = cookie;
    }

    /** A program's cookies are never looked at, which is why it needs no forgery check. */
    Optional<SignedIn> sender(HttpServletRequest request) {
        return isFromProgram(request)
                ? Bearer.of(request).flatMap(secret -> credentials.authenticate(Kind.TOKEN, secret))
                : cookie.read(request).flatMap(secret -> credentials.authenticate(Kind.SIGN_IN, secret));
    }

    /** The open routes count with no cookie too, or another site could sign a browser in to an account of its choosing. */
    boolean needsForgeryCheck(HttpServletRequest request) {
        return CsrfFilter.DEFAULT_CSRF_MATCHER.matches(request)
                && !isFromProgram(request)
                && (cookie.read(request).isPresent() || RouteRules.OPEN.matches(request));
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, Supplier<CsrfToken> token) {
        if (RouteRules.OPEN.matches(request) && !isFromProgram(request)) {
            // Asking for the token sets its cookie, if the browser has none.
            var unused = token.get();
        }
    }

    /** The header alone: a form can carry a parameter, but no other origin's page can set a header. */
    @Override
    public @Nullable String resolveCsrfTokenValue(HttpServletRequest request, CsrfToken token) {
        return request.getHeader(FORGERY_HEADER);
    }

    private static boolean isFromProgram(HttpServletRequest request) {
        return Bearer.of(request).isPresent()
                || (NEW_TOKEN.matches(request) && request.getHeader(FORGERY_HEADER) == null);
    }
}
