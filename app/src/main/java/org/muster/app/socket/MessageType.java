package org.muster.app.socket;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.muster.domain.refusal.Reason;

/** What an account's socket can send. */
public enum MessageType {
    COMMAND,
    SUBSCRIBE,
    UNSUBSCRIBE,
    WATCH,
    UNWATCH,
    PRESENCE;

    private static final List<MessageType> ALL = List.of(values());

    private final String spelling = name().toLowerCase(Locale.ROOT);

    static MessageType spelt(String spelling) {
        for (MessageType type : ALL) {
            if (type.spelling.equals(spelling)) {
                return type;
            }
        }
        throw Reason.MALFORMED.refuse(
                "\"type\" must be one of " + ALL.stream().map(String::valueOf).collect(Collectors.joining(", ")));
    }

    @Override
    public String toString() {
        return spelling;
    }
}
