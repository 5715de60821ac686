package org.muster.app.problems;

import jakarta.servlet.http.HttpServletResponse;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refusal;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.util.DisconnectedClientHelper;

/** Gives every failure of a route, Spring's own included, the one shape of error. */
@RestControllerAdvice
final class ProblemAdvice {
    @ExceptionHandler
    void handle(Exception failure, HttpServletResponse response) throws Exception {
        if (DisconnectedClientHelper.isClientDisconnectedException(failure)) {
            return;
        }
        if (response.isCommitted()) {
            // Tomcat then drops the connection, so that half a download cannot pass for a whole one.
            throw failure;
        }
        response.resetBuffer();
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, null);
        Problems.write(response, refusalFor(failure));
    }

    private static Refusal refusalFor(Exception failure) {
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return wrongValue(mismatch.getName(), mismatch.getValue());
        }
        if (failure instanceof BindException binding && binding.getFieldError() != null) {
            FieldError wrong = binding.getFieldErrors().get(0);
            return wrongValue(wrong.getField(), wrong.getRejectedValue());
        }
        if (failure instanceof ErrorResponse springs && springs.getStatusCode().is4xxClientError()) {
            boolean noRoute =
                    Set.of(HttpStatus.NOT_FOUND, HttpStatus.METHOD_NOT_ALLOWED).contains(springs.getStatusCode());
            return noRoute
                    ? Refusal.of(Reason.NO_SUCH_ROUTE)
                    : Refusal.of(
                            Reason.MALFORMED, String.valueOf(springs.getBody().getDetail()));
        }
        return Problems.refusalFor(failure);
    }

    private static Refusal wrongValue(String name, @Nullable Object value) {
        return Refusal.of(Reason.MALFORMED, "\"" + name + "\" cannot be \"" + value + "\"");
    }
}
