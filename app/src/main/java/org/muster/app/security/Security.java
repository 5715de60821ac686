package org.muster.app.security;

import org.muster.app.accounts.AccountRefusal;
import org.muster.app.accounts.Credentials;
import org.muster.app.accounts.SignInCookie;
import org.muster.app.problems.Problems;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refusal;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authorization.AuthorizationDeniedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/** The filters in front of every route. They keep no state, so any node can answer any request. */
@Configuration(proxyBeanMethods = false)
class Security {
    @Bean
    SecurityFilterChain filters(HttpSecurity http, Guard guard, Credentials credentials, SignInCookie cookie) {
        Proofs proofs = new Proofs(credentials, cookie);
        CookieCsrfTokenRepository forgeryTokens = CookieCsrfTokenRepository.withHttpOnlyFalse();
        forgeryTokens.setCookieCustomizer(token -> token.sameSite("Lax"));
        return http.sessionManagement(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .addFilterBefore(new SenderFilter(proofs), CsrfFilter.class)
                .csrf(csrf -> csrf.csrfTokenRepository(forgeryTokens)
                        .csrfTokenRequestHandler(proofs)
                        .requireCsrfProtectionMatcher(proofs::needsForgeryCheck))
                .authorizeHttpRequests(requests -> requests.anyRequest().access(new RouteRules(guard)))
                .exceptionHandling(failures -> failures.authenticationEntryPoint((request, response, failure) ->
                                Problems.write(response, Refusal.of(Reason.UNAUTHENTICATED)))
                        .accessDeniedHandler(
                                (request, response, denial) -> Problems.write(response, refusalFor(denial))))
                .headers(headers -> headers.addHeaderWriter(new ContentPolicy())
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                        .httpStrictTransportSecurity(transport -> transport.includeSubDomains(false)))
                .build();
    }

    @Bean
    RequestRejectedHandler firewallRefusals() {
        return (request, response, rejection) -> Problems.write(
                response,
                Refusal.of(Reason.MALFORMED, "its method, address or a header has something that is not allowed"));
    }

    private static Refusal refusalFor(AccessDeniedException denial) {
        if (denial instanceof AuthorizationDeniedException decided
                && decided.getAuthorizationResult() instanceof Guard.Denied denied) {
            return denied.refusal();
        }
        return Refusal.of(denial instanceof CsrfException ? AccountRefusal.FORGED_REQUEST : Reason.FORBIDDEN);
    }
}
