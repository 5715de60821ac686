package org.muster.app.accounts;

import java.time.Clock;
import java.util.Optional;
import java.util.function.Predicate;
import org.muster.storage.Storage;
import org.muster.storage.accounts.Account;
import org.muster.storage.accounts.AccountChange;
import org.muster.storage.accounts.AccountStore;
import org.muster.storage.accounts.Credential;
import org.muster.storage.accounts.Credential.Kind;
import org.springframework.stereotype.Component;

/** Checks, changes and resets passwords. */
@Component
final class Passwords {
    private final AccountStore store;
    private final Credentials credentials;
    private final Links links;
    private final Guesses guesses;

    Passwords(Storage storage, Credentials credentials, Links links, Clock clock) {
        this.store = storage.accounts();
        this.credentials = credentials;
        this.links = links;
        this.guesses = new Guesses(clock, AccountRefusal.TOO_MANY_GUESSES);
    }

    Account check(String username, String password, String address) {
        Optional<Account> found = store.byUsername(username.strip());
        if (!matches(
                username.strip(), password, found.map(Account::passwordHash).orElse(""), address)) {
            throw AccountRefusal.WRONG_PASSWORD.refuse();
        }
        return found.filter(account -> !account.disabled()).orElseThrow(AccountRefusal.ACCOUNT_DISABLED::refuse);
    }

    /** Programs keep their tokens, and the browser that asked stays signed in. */
    void change(SignedIn asker, String current, String password, String address) {
        Account account = asker.account();
        if (!matches(account.username(), current, account.passwordHash(), address)) {
            throw AccountRefusal.WRONG_CURRENT_PASSWORD.refuse();
        }
        String kept = asker.getCredentials().id();
        replace(
                account,
                PasswordHashes.of(password),
                credential ->
                        credential.kind() != Kind.TOKEN && !credential.id().equals(kept));
    }

    /** Someone else may have had the account, so everything that they could have made ends. */
    Account reset(String secret, String password) {
        SignedIn link = links.open(Kind.RESET_LINK, secret);
        // Hashed first, so that a password that is too short does not spend the link.
        String hash = PasswordHashes.of(password);
        if (!credentials.end(link.getCredentials())) {
            throw AccountRefusal.INVALID_LINK.refuse();
        }
        replace(link.account(), hash, credential -> true);
        return store.byId(link.account().id()).orElseThrow();
    }

    private boolean matches(String username, String password, String hash, String address) {
        return guesses.attempt(username, address, () -> PasswordHashes.matches(password, hash));
    }

    private void replace(Account account, String hash, Predicate<Credential> ending) {
        store.change(account.id(), new AccountChange(null, hash, null, null));
        credentials.endAll(account.id(), ending);
    }
}
