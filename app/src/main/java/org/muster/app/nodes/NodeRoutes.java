package org.muster.app.nodes;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Set;
import org.muster.storage.log.EventLog;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The method alone says which service an incident's route belongs to, so a proxy needs no list of routes. */
@Configuration(proxyBeanMethods = false)
class NodeRoutes implements WebMvcConfigurer, HandlerInterceptor {
    private static final String INCIDENTS = "/api/incidents/**";
    private static final Set<String> READS = Set.of("GET", "HEAD");

    private final Duties duties;
    private final EventLog log;

    NodeRoutes(Duties duties, EventLog log) {
        this.duties = duties;
        this.log = log;
    }

    static boolean isRead(HttpServletRequest request) {
        return READS.contains(request.getMethod());
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns(INCIDENTS, "/api/granted/**");
        // On the route of events, "after" says where the page begins.
        registry.addInterceptor(new ReadAfter(log))
                .addPathPatterns(INCIDENTS)
                .excludePathPatterns("/api/incidents/*/events");
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        duties.require(isRead(request) ? Service.QUERIES : Service.COMMANDS);
        return true;
    }
}
