package org.muster.app.grants;

import org.muster.domain.refusal.Cause;

/** Why a field link or a display is refused. */
public enum GrantRefusal implements Cause {
    UNKNOWN_GRANT(Kind.UNAUTHENTICATED, "This server did not issue this link or display, or the link is incomplete."),
    GRANT_EXPIRED(Kind.UNAUTHENTICATED, "This link or display has expired. Ask Planning for a new one."),
    GRANT_REVOKED(Kind.UNAUTHENTICATED, "This link or display has been revoked. Ask Planning for a new one."),
    NO_SUCH_CODE(Kind.NOT_FOUND, "No screen is showing this code. Check it against the screen."),
    TOO_MANY_WRONG_CODES(Kind.TOO_FAST, "There have been too many wrong codes. Try again in {seconds} s."),
    TOO_MANY_SCREENS(Kind.TOO_FAST, "Too many screens are waiting to be paired. Close some, and wait a minute."),
    NO_SUCH_GRANT(Kind.NOT_FOUND, "This incident has no such link or display.");

    private final Kind kind;
    private final String template;

    GrantRefusal(Kind kind, String template) {
        this.kind = kind;
        this.template = template;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String template() {
        return template;
    }
}
