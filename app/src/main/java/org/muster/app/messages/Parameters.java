package org.muster.app.messages;

import java.util.List;
import org.muster.domain.refusal.Reason;

/** Reads the values in an address. */
public final class Parameters {
    private Parameters() {}

    /** The choice that is spelt so, in any case, or a refusal that lists them. */
    public static <T> T choice(String name, String asked, List<T> choices) {
        List<String> spellings = choices.stream().map(String::valueOf).toList();
        return choices.stream()
                .filter(choice -> String.valueOf(choice).equalsIgnoreCase(asked))
                .findFirst()
                .orElseThrow(() -> Reason.INVALID_CHOICE.refuse(name, asked, String.join(", ", spellings)));
    }
}
