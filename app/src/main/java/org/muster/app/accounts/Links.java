package org.muster.app.accounts;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.muster.storage.accounts.Account;
import org.muster.storage.accounts.Credential.Kind;
import org.springframework.stereotype.Component;

/** Links that let someone in. The secret follows the {@code #}, so it reaches no proxy's log and no Referer. */
@Component
public final class Links {
    /** {@code path} goes after the server's address. */
    public record Link(String path, Instant expires) {}

    private final Credentials credentials;

    public Links(Credentials credentials) {
        this.credentials = credentials;
    }

    /** Signs in as the account, as often as it is opened. */
    public Link signIn(Account account) {
        return link("/sign-in", Kind.SIGN_IN_LINK, account.id());
    }

    /** Lets its holder choose the account's password, once. It replaces any earlier one. */
    public Link reset(Account account) {
        if (account.disabled()) {
            throw AccountRefusal.RESET_WHILE_DISABLED.refuse(account.username());
        }
        credentials.endAll(account.id(), credential -> credential.kind() == Kind.RESET_LINK);
        return link("/reset", Kind.RESET_LINK, account.id());
    }

    Link setup() {
        return link("/setup", Kind.SETUP_LINK, "");
    }

    /** Who a sign-in or reset link is for. */
    SignedIn open(Kind kind, String secret) {
        return credentials.authenticate(kind, secret).orElseThrow(AccountRefusal.INVALID_LINK::refuse);
    }

    private Link link(String page, Kind kind, String account) {
        Credentials.Issued issued = credentials.issue(kind, account, "");
        return new Link(
                page + "#" + issued.secret(), requireNonNull(issued.credential().expires()));
    }
}
