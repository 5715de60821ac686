package org.muster.domain.refusal;

/** Carries a {@link Refusal} to the caller. It is an answer and not a fault, so it has no stack trace. */
public final class Refused extends RuntimeException {
    private final transient Refusal refusal;

    public Refused(Refusal refusal) {
        super(refusal.detail(), null, false, false);
        this.refusal = refusal;
    }

    public Refusal refusal() {
        return refusal;
    }
}
