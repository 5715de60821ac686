package org.muster.app.accounts;

import org.muster.domain.refusal.Cause;

/** Why a sign-in or a change to an account is refused. */
public enum AccountRefusal implements Cause {
    INVALID_USERNAME(
            Kind.MALFORMED,
            "Make the username 1 to 64 letters, digits or any of . _ - + @, starting with a letter or digit."),
    INVALID_PASSWORD(Kind.MALFORMED, "Make the password {least} to {most} characters long."),
    WRONG_PASSWORD(Kind.UNAUTHENTICATED, "The username or the password is wrong. Check both."),
    ACCOUNT_DISABLED(Kind.UNAUTHENTICATED, "This account is disabled. An administrator can enable it."),
    INVALID_LINK(Kind.UNAUTHENTICATED, "This link has been used, has expired or is incomplete. Ask for a new one."),
    WRONG_CURRENT_PASSWORD(Kind.FORBIDDEN, "That is not your current password. Type it again."),
    ADMINISTRATORS_ONLY(Kind.FORBIDDEN, "Only an administrator can do this. Ask one."),
    FORGED_REQUEST(Kind.FORBIDDEN, "Copy the XSRF-TOKEN cookie into the X-XSRF-TOKEN header, or send a Bearer token."),
    NO_SUCH_TOKEN(Kind.NOT_FOUND, "You have no such token. It may have been revoked already."),
    USERNAME_TAKEN(Kind.AGAINST_A_RULE, "Someone already has the username \"{username}\". Pick another."),
    ALREADY_SET_UP(Kind.AGAINST_A_RULE, "This Muster already has an administrator. Sign in."),
    LAST_ADMINISTRATOR(Kind.AGAINST_A_RULE, "This is the last administrator. Make someone else one first."),
    RESET_WHILE_DISABLED(Kind.AGAINST_A_RULE, "The account \"{username}\" is disabled. Enable it first."),
    TOO_MANY_GUESSES(Kind.TOO_FAST, "There have been too many wrong passwords. Try again in {seconds} s.");

    private final Kind kind;
    private final String template;

    AccountRefusal(Kind kind, String template) {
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
