package org.muster.app.accounts;

import java.util.List;
import org.muster.domain.access.Caller;
import org.muster.domain.log.Actor;
import org.muster.storage.accounts.Account;
import org.muster.storage.accounts.Credential;
import org.springframework.security.authentication.AbstractAuthenticationToken;

/** An account, as proved by a browser's sign-in or an API token. Its principal is the {@link Caller}. */
public final class SignedIn extends AbstractAuthenticationToken {
    private final transient Account account;
    private final transient Credential credential;
    private final transient Caller caller;

    SignedIn(Account account, Credential credential) {
        super(List.of());
        this.account = account;
        this.credential = credential;
        this.caller = new Caller(new Actor(account.id(), account.name()), account.administrator());
        setAuthenticated(true);
    }

    Account account() {
        return account;
    }

    @Override
    public Caller getPrincipal() {
        return caller;
    }

    @Override
    public Credential getCredentials() {
        return credential;
    }

    @Override
    public String getName() {
        return account.id();
    }
}
