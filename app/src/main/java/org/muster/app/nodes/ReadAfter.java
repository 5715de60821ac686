package org.muster.app.nodes;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Map;
import org.muster.app.messages.Parameters;
import org.muster.domain.refusal.Reason;
import org.muster.storage.log.EventLog;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;

/** Holds a read with {@code ?after=POSITION} until this node can see that position, which another may have written. */
final class ReadAfter implements HandlerInterceptor {

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(25);

    private final EventLog log;

    ReadAfter(EventLog log) {
        this.log = log;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws InterruptedException {
        String after = NodeRoutes.isRead(request) ? request.getParameter("after") : null;
        if (after != null
                && request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> path
                && path.get("incident") instanceof String incident) {
            await(incident, Parameters.position("after", after));
        }
        return true;
    }

    void await(String incident, long position) throws InterruptedException {
        long began = System.nanoTime();
        for (long head = log.lastPosition(incident); head < position; head = log.lastPosition(incident)) {
            if (System.nanoTime() - began > LONGEST_WAIT.toNanos()) {
                throw Reason.POSITION_AHEAD.refuse(position, head);
            }
            Thread.sleep(BETWEEN_LOOKS.toMillis());
        }
    }
}
