package org.muster.app.monitoring;

import io.micrometer.core.instrument.TimeGauge;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.muster.query.projection.ViewSaver;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** No label names an incident or a person: whoever runs the monitoring may have no role in any incident. */
@Configuration(proxyBeanMethods = false)
class Meters {
    @Bean
    PrometheusMeterRegistry registry() {
        return new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    }

    @Bean
    MeterBinder process() {
        return meters -> Stream.of(
                        new JvmMemoryMetrics(),
                        new JvmThreadMetrics(),
                        new ProcessorMetrics(),
                        new FileDescriptorMetrics(),
                        new UptimeMetrics())
                .forEach(source -> source.bindTo(meters));
    }

    /** A bean of its own, so that it is closed. */
    @Bean
    JvmGcMetrics garbageCollection() {
        return new JvmGcMetrics();
    }

    /** A node that takes only commands saves no views. */
    @Bean
    MeterBinder projectionLag(ObjectProvider<ViewSaver> savers) {
        return meters -> savers.ifAvailable(saver -> TimeGauge.builder(
                        "muster.projection.lag", () -> saver.lag().toMillis(), TimeUnit.MILLISECONDS)
                .description("How long the oldest change that is in no saved view has waited")
                .register(meters));
    }
}
