package org.muster.app.problems;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refusal;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Takes the place of Tomcat's error page, for requests that fail before they reach a route. */
@Component
final class ContainerProblems implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> {
    /** Added last, the valve is the first to see a failed response, and the others leave a reported one alone. */
    @Override
    public void customize(ConfigurableTomcatWebServerFactory factory) {
        factory.addContextCustomizers(
                context -> context.getParent().getPipeline().addValve(new Report()));
    }

    private static Refusal refusalFor(int status, @Nullable Throwable failure) {
        return switch (status) {
            case HttpServletResponse.SC_NOT_FOUND, HttpServletResponse.SC_METHOD_NOT_ALLOWED ->
                Refusal.of(Reason.NO_SUCH_ROUTE);
            case HttpServletResponse.SC_INTERNAL_SERVER_ERROR ->
                failure == null ? Refusal.of(Reason.SERVER_FAULT) : Problems.refusalFor(failure);
            case HttpServletResponse.SC_SERVICE_UNAVAILABLE -> Refusal.of(Reason.STORAGE_UNAVAILABLE);
            default -> Refusal.of(Reason.MALFORMED, "its address or headers are not valid HTTP, or are too long");
        };
    }

    private static final class Report extends ErrorReportValve {
        @Override
        protected void report(Request request, Response response, @Nullable Throwable failure) {
            if (response.getStatus() < HttpServletResponse.SC_BAD_REQUEST
                    || response.getContentWritten() > 0
                    || !response.setErrorReported()) {
                return;
            }
            try {
                response.resetBuffer(true);
                Problems.write(response, refusalFor(response.getStatus(), failure));
                response.finishResponse();
            } catch (IOException | IllegalStateException e) {
                getContainer().getLogger().debug("The client had already gone", e);
            }
        }
    }
}
