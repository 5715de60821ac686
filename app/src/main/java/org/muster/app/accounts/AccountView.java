package org.muster.app.accounts;

import org.muster.storage.accounts.Account;

/** An account as the API shows it. */
record AccountView(String id, String username, String name, boolean administrator, boolean disabled) {
    static AccountView of(Account account) {
        return new AccountView(
                account.id(), account.username(), account.name(), account.administrator(), account.disabled());
    }
}
