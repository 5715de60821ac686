package org.muster.app.security;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.muster.app.accounts.SignedIn;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refusal;
import org.muster.domain.refusal.Refused;
import org.muster.query.reading.Gate;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.authorization.AuthorizationResult;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;

/** Decides every request and every socket message that needs an account. */
@Component
public final class Guard implements AuthorizationManager<Guard.Attempt> {
    /** {@code incident} is empty where the attempt concerns none. */
    record Attempt(Requirement requirement, String incident) {}

    /** A denial that says why. */
    record Denied(Refusal refusal) implements AuthorizationResult {
        @Override
        public boolean isGranted() {
            return false;
        }
    }

    static final AuthorizationResult GRANTED = new AuthorizationDecision(true);

    private final Gate gate;

    Guard(Gate gate) {
        this.gate = gate;
    }

    @Override
    public AuthorizationResult authorize(Supplier<? extends @Nullable Authentication> sender, Attempt attempt) {
        if (!(sender.get() instanceof SignedIn signedIn)) {
            return new Denied(Refusal.of(Reason.UNAUTHENTICATED));
        }
        try {
            attempt.requirement().check(gate, signedIn.getPrincipal(), attempt.incident());
            return GRANTED;
        } catch (Refused refused) {
            return new Denied(refused.refusal());
        }
    }

    /** Throws {@link Refused} unless the sender meets the requirement. */
    public void require(Authentication sender, Requirement requirement, String incident) {
        if (authorize(() -> sender, new Attempt(requirement, incident)) instanceof Denied denied) {
            throw new Refused(denied.refusal());
        }
    }
}
