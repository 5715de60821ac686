package org.muster.app.proof;

import java.util.Map;
import org.muster.domain.refusal.Refusal;

/** What went wrong, in the shape of a problem, inside an answer that is itself a success. */
record Finding(String code, String detail, Map<String, String> args) {
    static Finding of(Refusal refusal) {
        return new Finding(refusal.code(), refusal.detail(), refusal.args());
    }
}
