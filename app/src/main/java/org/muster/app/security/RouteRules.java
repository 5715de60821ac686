package org.muster.app.security;

import static org.muster.app.security.Requirement.ADMINISTRATOR;
import static org.muster.app.security.Requirement.MAY_SEND_COMMANDS;
import static org.muster.app.security.Requirement.SIGNED_IN;
import static org.muster.app.security.Requirement.may;
import static org.muster.domain.access.Permission.ASSIGN_ROLES;
import static org.muster.domain.access.Permission.EDIT;
import static org.muster.domain.access.Permission.KNOW;
import static org.muster.domain.access.Permission.READ;
import static org.muster.domain.access.Permission.READ_APPROVED;
import static org.springframework.http.HttpMethod.DELETE;
import static org.springframework.http.HttpMethod.GET;
import static org.springframework.http.HttpMethod.HEAD;
import static org.springframework.http.HttpMethod.PATCH;
import static org.springframework.http.HttpMethod.POST;
import static org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher.pathPattern;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.muster.domain.refusal.Reason;
import org.springframework.http.HttpMethod;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.authorization.AuthorizationResult;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** Who may reach each route. A route under /api that is not in this table is closed to everyone. */
final class RouteRules implements AuthorizationManager<RequestAuthorizationContext> {
    private static final String INCIDENT = "/api/incidents/{incident}";
    private static final String PERIOD = INCIDENT + "/periods/{period}";
    private static final String LIST = PERIOD + "/lists/{list}";

    static final RequestMatcher OPEN = new OrRequestMatcher(
            route(GET, "/api/health"),
            route(GET, "/api/ready"),
            route(GET, "/api/openapi"),
            route(GET, "/api/openapi.yaml"),
            route(GET, "/api/docs/**"),
            route(GET, "/api/session"),
            route(POST, "/api/session"),
            route(DELETE, "/api/session"),
            route(POST, "/api/setup"),
            route(POST, "/api/password-resets"),
            route(POST, "/api/tokens"));

    /** These take a grant's token, which their handlers check, and no account. Nothing else takes one. */
    private static final RequestMatcher GRANTED = new OrRequestMatcher(
            route(GET, "/api/granted"),
            route(GET, "/api/granted/live"),
            route(POST, "/api/granted/pairing"),
            route(POST, "/api/granted/acknowledgements"));

    private static final List<Rule> RULES = List.of(
            rule(POST, "/api/password", SIGNED_IN),
            rule(GET, "/api/tokens", SIGNED_IN),
            rule(DELETE, "/api/tokens/{id}", SIGNED_IN),
            rule(GET, "/api/users", ADMINISTRATOR),
            rule(POST, "/api/users", ADMINISTRATOR),
            rule(PATCH, "/api/users/{username}", ADMINISTRATOR),
            rule(POST, "/api/users/{username}/reset", ADMINISTRATOR),
            rule(GET, "/api/metrics", ADMINISTRATOR),
            rule(POST, "/api/archives", ADMINISTRATOR),
            rule(GET, "/api/tasks/{id}", SIGNED_IN),
            rule(GET, "/api/live", SIGNED_IN),
            rule(GET, "/api/incidents", SIGNED_IN),
            rule(GET, INCIDENT, may(KNOW)),
            rule(GET, INCIDENT + "/candidates", may(ASSIGN_ROLES)),
            rule(GET, INCIDENT + "/search", may(READ)),
            rule(POST, INCIDENT + "/commands", MAY_SEND_COMMANDS),
            rule(GET, INCIDENT + "/events", may(READ)),
            rule(GET, INCIDENT + "/history", may(READ)),
            rule(GET, INCIDENT + "/history/choices", may(READ)),
            rule(GET, INCIDENT + "/timeline", may(READ)),
            rule(GET, INCIDENT + "/moment", may(READ)),
            rule(GET, INCIDENT + "/trail", may(READ)),
            rule(GET, INCIDENT + "/hours", may(READ)),
            rule(GET, INCIDENT + "/exports/hours", may(READ)),
            rule(GET, INCIDENT + "/grants", may(READ)),
            rule(DELETE, INCIDENT + "/grants/{id}", Requirement.MAY_REVOKE),
            rule(GET, INCIDENT + "/record/**", may(READ)),
            rule(GET, INCIDENT + "/archive", may(READ)),
            rule(POST, INCIDENT + "/displays", may(EDIT)),
            rule(GET, INCIDENT + "/roster", may(READ)),
            rule(GET, INCIDENT + "/channels", may(READ)),
            rule(POST, INCIDENT + "/imports/**", may(EDIT)),
            rule(GET, INCIDENT + "/exports/*", may(READ)),
            rule(GET, PERIOD, may(READ_APPROVED)),
            rule(GET, PERIOD + "/facts", may(READ)),
            rule(GET, PERIOD + "/updates", may(READ)),
            rule(GET, PERIOD + "/assignments", may(READ)),
            rule(GET, PERIOD + "/board", may(READ)),
            rule(GET, PERIOD + "/worksheet", may(READ)),
            rule(GET, PERIOD + "/wall", may(READ_APPROVED)),
            rule(GET, PERIOD + "/leaving", may(READ)),
            rule(GET, PERIOD + "/origin", may(READ)),
            rule(GET, PERIOD + "/export", may(READ)),
            rule(GET, PERIOD + "/pdf", may(READ_APPROVED)),
            rule(GET, PERIOD + "/print-check", may(READ_APPROVED)),
            rule(GET, PERIOD + "/lists", may(READ)),
            rule(GET, LIST, may(READ_APPROVED)),
            rule(GET, LIST + "/history", may(READ)),
            rule(GET, LIST + "/comments", may(READ)),
            rule(GET, LIST + "/writers", may(READ)),
            rule(POST, LIST + "/link", may(EDIT)),
            rule(GET, LIST + "/text", may(READ_APPROVED)),
            rule(GET, LIST + "/winlink", may(READ_APPROVED)),
            rule(GET, LIST + "/field", may(READ)),
            rule(GET, LIST + "/pdf", may(READ_APPROVED)),
            rule(GET, LIST + "/print-check", may(READ_APPROVED)));

    private static final RequestMatcher API = pathPattern("/api/**");
    private static final RequestMatcher FETCH = route(GET, "/**");
    private static final Requirement CLOSED = (gate, caller, incident) -> {
        throw Reason.NO_SUCH_ROUTE.refuse();
    };

    private record Rule(RequestMatcher route, Requirement requirement) {}

    private final Guard guard;

    RouteRules(Guard guard) {
        this.guard = guard;
    }

    @Override
    public AuthorizationResult authorize(
            Supplier<? extends @Nullable Authentication> sender, RequestAuthorizationContext context) {
        HttpServletRequest request = context.getRequest();
        return isForClientFile(request) || OPEN.matches(request) || GRANTED.matches(request)
                ? Guard.GRANTED
                : guard.authorize(sender, attempt(request));
    }

    static boolean isForClientFile(HttpServletRequest request) {
        return !API.matches(request) && FETCH.matches(request);
    }

    private static Guard.Attempt attempt(HttpServletRequest request) {
        for (Rule rule : RULES) {
            RequestMatcher.MatchResult match = rule.route().matcher(request);
            if (match.isMatch()) {
                return new Guard.Attempt(
                        rule.requirement(), match.getVariables().getOrDefault("incident", ""));
            }
        }
        return new Guard.Attempt(CLOSED, "");
    }

    private static Rule rule(HttpMethod method, String path, Requirement requirement) {
        return new Rule(route(method, path), requirement);
    }

    /** Whatever answers GET answers HEAD. */
    private static RequestMatcher route(HttpMethod method, String path) {
        return method.equals(GET)
                ? new OrRequestMatcher(pathPattern(GET, path), pathPattern(HEAD, path))
                : pathPattern(method, path);
    }
}
