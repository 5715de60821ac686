package org.muster.storage.migration;

import java.util.List;
import org.muster.storage.StorageException;
import org.muster.storage.accounts.Account;
import org.muster.storage.accounts.AccountChange;
import org.muster.storage.accounts.AccountStore;
import org.muster.storage.accounts.Credential;

/** Makes the target's accounts the source's. What was disabled or revoked since an earlier migration stays so. */
final class AccountMigration {
    private final AccountStore source;
    private final AccountStore target;

    AccountMigration(AccountStore source, AccountStore target) {
        this.source = source;
        this.target = target;
    }

    /** Roles name accounts by id, so an equal username is not enough. */
    void requireShared() {
        for (Account account : target.all()) {
            if (source.byId(account.id()).isEmpty()) {
                throw stranger(account);
            }
        }
    }

    void copy() {
        for (Account account : source.all()) {
            if (target.byId(account.id()).isPresent()) {
                target.change(
                        account.id(),
                        new AccountChange(
                                account.name(), account.passwordHash(), account.administrator(), account.disabled()));
            } else if (!target.add(account)) {
                throw stranger(account);
            }
            copyCredentials(account.id());
        }
    }

    private void copyCredentials(String account) {
        List<Credential> wanted = source.credentialsOf(account);
        List<Credential> present = target.credentialsOf(account);
        present.stream().filter(old -> !wanted.contains(old)).forEach(old -> target.removeCredential(old.id()));
        wanted.stream().filter(credential -> !present.contains(credential)).forEach(target::addCredential);
    }

    private static StorageException stranger(Account account) {
        return new StorageException(
                "The target has an account \"" + account.username() + "\" of its own; migrate to an empty one.");
    }
}
