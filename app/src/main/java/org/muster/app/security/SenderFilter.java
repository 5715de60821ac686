package org.muster.app.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.muster.app.problems.Problems;
import org.muster.storage.StorageException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.web.filter.OncePerRequestFilter;

/** Finds out who sent a request. The client's files need no account, so they load while the storage is away. */
final class SenderFilter extends OncePerRequestFilter {
    private final Proofs proofs;

    SenderFilter(Proofs proofs) {
        this.proofs = proofs;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            if (!RouteRules.isForClientFile(request)) {
                proofs.sender(request).map(SecurityContextImpl::new).ifPresent(SecurityContextHolder::setContext);
            }
            chain.doFilter(request, response);
        } catch (StorageException failure) {
            // Not a 401, which would tell every browser that it had been signed out.
            Problems.write(response, Problems.refusalFor(failure));
        }
    }
}
