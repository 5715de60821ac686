package org.muster.app.monitoring;

import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.muster.app.openapi.Gives;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class MetricsRoutes {
    private static final String PROMETHEUS_TEXT = "text/plain;version=0.0.4;charset=utf-8";

    private final PrometheusMeterRegistry meters;

    MetricsRoutes(PrometheusMeterRegistry meters, List<MeterBinder> sources) {
        this.meters = meters;
        sources.forEach(source -> source.bindTo(meters));
    }

    @Operation(summary = "Read the metrics, as an administrator or with MUSTER_METRICS_TOKEN")
    @Gives(media = "text/plain", value = String.class)
    @GetMapping("/api/metrics")
    void metrics(HttpServletResponse response) throws IOException {
        response.setContentType(PROMETHEUS_TEXT);
        meters.scrape(response.getOutputStream());
    }
}
