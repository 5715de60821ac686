package org.muster.app.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher.pathPattern;

import java.security.MessageDigest;
import org.muster.app.server.Settings;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** Lets Prometheus in by a token that opens nothing else, and that works while the accounts' storage is away. */
@Configuration(proxyBeanMethods = false)
class Scraper {
    private static final RequestMatcher METRICS = pathPattern(HttpMethod.GET, "/api/metrics");

    @Bean
    @Order(0)
    SecurityFilterChain scraperFilters(HttpSecurity http, Settings settings) {
        byte[] token =
                requireNonNullElse(settings.exposure().metricsToken(), "").getBytes(UTF_8);
        return http.securityMatcher(request -> token.length > 0
                        && METRICS.matches(request)
                        && Bearer.of(request)
                                .filter(given -> MessageDigest.isEqual(given.getBytes(UTF_8), token))
                                .isPresent())
                .sessionManagement(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .build();
    }
}
