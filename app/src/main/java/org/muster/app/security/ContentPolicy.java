package org.muster.app.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.MediaType;
import org.springframework.security.web.header.HeaderWriter;

/** The content security policy: nothing from elsewhere, no inline script, and no framing. */
final class ContentPolicy implements HeaderWriter {
    private static final String NO_FRAMING = "frame-ancestors 'none'";

    /** Styles may be inline, because CodeMirror and React Aria add style elements as they run. */
    private static final String PAGE = String.join(
            "; ",
            "default-src 'self'",
            "style-src 'self' 'unsafe-inline'",
            "object-src 'none'",
            "base-uri 'none'",
            "form-action 'self'",
            NO_FRAMING);

    /** Swagger UI's style sheet has its icons inside it. */
    private static final String API_PAGE = PAGE + "; img-src 'self' data:";

    /** Some browsers show a PDF as an embedded object, which the page's policy would block. */
    @Override
    public void writeHeaders(HttpServletRequest request, HttpServletResponse response) {
        boolean isPdf = MediaType.APPLICATION_PDF_VALUE.equals(response.getContentType());
        String page = request.getRequestURI().equals("/api/docs") ? API_PAGE : PAGE;
        response.setHeader("Content-Security-Policy", isPdf ? NO_FRAMING : page);
    }
}
