package org.muster.app.accounts;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.muster.command.writing.Directory;
import org.muster.domain.access.Person;
import org.muster.domain.refusal.Reason;
import org.muster.storage.Storage;
import org.muster.storage.accounts.Account;
import org.muster.storage.accounts.AccountChange;
import org.muster.storage.accounts.AccountStore;
import org.springframework.stereotype.Component;

/** Adds and changes accounts. None is ever deleted, since the log names them. */
@Component
public final class Accounts implements Directory {
    private final AccountStore store;
    private final Credentials credentials;

    public Accounts(Storage storage, Credentials credentials) {
        this.store = storage.accounts();
        this.credentials = credentials;
    }

    /** With no password there is no hashing to wait for, and the account gets in by one of the {@link Links}. */
    public Account add(String username, String name, @Nullable String password, boolean administrator) {
        Account account = draft(username, name, password, administrator);
        if (!store.add(account)) {
            throw AccountRefusal.USERNAME_TAKEN.refuse(account.username());
        }
        return account;
    }

    public Account named(String username) {
        return store.byUsername(username).orElseThrow(() -> Reason.NO_SUCH_USER.refuse(username));
    }

    @Override
    public Optional<Person> find(String username) {
        return store.byUsername(username).map(Accounts::person);
    }

    List<Account> all() {
        return store.all();
    }

    List<Person> candidates() {
        return all().stream()
                .filter(account -> !account.disabled())
                .map(Accounts::person)
                .toList();
    }

    synchronized Account change(
            String username, @Nullable String name, @Nullable Boolean administrator, @Nullable Boolean disabled) {
        Account before = named(username);
        boolean stepsDown =
                administers(before) && (Boolean.FALSE.equals(administrator) || Boolean.TRUE.equals(disabled));
        if (stepsDown && !hasAdministratorBesides(before)) {
            throw AccountRefusal.LAST_ADMINISTRATOR.refuse();
        }
        store.change(
                before.id(),
                new AccountChange(name == null ? null : Names.required(name), null, administrator, disabled));
        // The other administrator may have stepped down on another node at the same moment.
        if (stepsDown && !hasAdministratorBesides(before)) {
            store.change(before.id(), new AccountChange(before.name(), null, true, false));
            throw AccountRefusal.LAST_ADMINISTRATOR.refuse();
        }
        Account after = named(username);
        credentials.endAll(after.id(), credential -> after.disabled());
        return after;
    }

    static Account draft(String username, String name, @Nullable String password, boolean administrator) {
        return new Account(
                UUID.randomUUID().toString(),
                Names.username(username),
                Names.required(name),
                password == null ? "" : PasswordHashes.of(password),
                administrator,
                false);
    }

    private boolean hasAdministratorBesides(Account leaving) {
        return all().stream()
                .anyMatch(other -> administers(other) && !other.id().equals(leaving.id()));
    }

    private static boolean administers(Account account) {
        return account.administrator() && !account.disabled();
    }

    private static Person person(Account account) {
        return new Person(account.id(), account.username(), account.name());
    }
}
