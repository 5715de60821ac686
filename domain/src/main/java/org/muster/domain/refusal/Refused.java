package org.muster.domain.refusal;

import java.util.Map;

/** Carries a {@link Refusal} to the caller. It is an answer and not a fault, so it has no stack trace. */
public final class Refused extends RuntimeException {
    private final transient Refusal refusal;

    public Refused(Refusal refusal) {
        super(refusal.detail(), null, false, false);
        this.refusal = refusal;
    }

    /** The same with more values, which the sentence does not use. */
    public Refused with(Map<String, String> values) {
        return new Refused(refusal.with(values));
    }

    public Refusal refusal() {
        return refusal;
    }
}
