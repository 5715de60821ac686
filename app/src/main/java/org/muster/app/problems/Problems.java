package org.muster.app.problems;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.muster.domain.refusal.Cause;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refusal;
import org.muster.domain.refusal.Refused;
import org.muster.storage.StorageException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** Turns any failure into a refusal, and a refusal into an HTTP answer. */
public final class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    /** The body of an error. */
    public record Problem(int status, String title, String code, String detail, Map<String, String> args) {}

    private Problems() {}

    /** What to tell the client. The cause of a fault goes to the server's log alone. */
    public static Refusal refusalFor(Throwable failure) {
        if (failure instanceof CompletionException && failure.getCause() != null) {
            return refusalFor(failure.getCause());
        }
        if (failure instanceof Refused refused) {
            return refused.refusal();
        }
        if (failure instanceof StorageException) {
            LOG.warn("{}", failure.getMessage());
            return Refusal.of(Reason.STORAGE_UNAVAILABLE);
        }
        LOG.error("A request failed", failure);
        return Refusal.of(Reason.SERVER_FAULT);
    }

    public static void write(HttpServletResponse response, Refusal refusal) throws IOException {
        HttpStatus status = statusOf(refusal.cause().kind());
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        if (status == HttpStatus.TOO_MANY_REQUESTS || status == HttpStatus.SERVICE_UNAVAILABLE) {
            response.setHeader(HttpHeaders.RETRY_AFTER, refusal.args().getOrDefault("seconds", "1"));
        }
        if (status == HttpStatus.UNAUTHORIZED) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        Problem problem =
                new Problem(status.value(), status.getReasonPhrase(), refusal.code(), refusal.detail(), refusal.args());
        response.getOutputStream().write(JsonMapper.shared().writeValueAsBytes(problem));
    }

    private static HttpStatus statusOf(Cause.Kind kind) {
        return switch (kind) {
            case MALFORMED -> HttpStatus.BAD_REQUEST;
            case UNAUTHENTICATED -> HttpStatus.UNAUTHORIZED;
            case FORBIDDEN -> HttpStatus.FORBIDDEN;
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
            case AGAINST_A_RULE -> HttpStatus.CONFLICT;
            case TOO_LARGE -> HttpStatus.CONTENT_TOO_LARGE;
            case MISDIRECTED -> HttpStatus.MISDIRECTED_REQUEST;
            case UNREADABLE -> HttpStatus.UNPROCESSABLE_CONTENT;
            case TOO_FAST -> HttpStatus.TOO_MANY_REQUESTS;
            case UNAVAILABLE -> HttpStatus.SERVICE_UNAVAILABLE;
            case BROKEN -> HttpStatus.INTERNAL_SERVER_ERROR;
        };
    }
}
