package org.muster.app.accounts;

import java.util.Optional;
import org.muster.app.server.CannotStart;
import org.muster.app.server.Settings;
import org.muster.domain.refusal.Refused;
import org.muster.storage.Storage;
import org.muster.storage.accounts.Account;
import org.muster.storage.accounts.AccountStore;
import org.muster.storage.accounts.Credential;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.stereotype.Component;

/** Makes the first administrator. There is no default password. */
@Component
public final class Setup implements InitializingBean {
    private final AccountStore store;
    private final Credentials credentials;
    private final Links links;
    private final Settings settings;

    Setup(Storage storage, Credentials credentials, Links links, Settings settings) {
        this.store = storage.accounts();
        this.credentials = credentials;
        this.links = links;
        this.settings = settings;
    }

    @Override
    public void afterPropertiesSet() {
        String password = settings.adminPassword();
        if (password != null && !password.isEmpty() && isNeeded()) {
            try {
                store.addFirst(Accounts.draft("admin", "Administrator", password, true));
            } catch (Refused unfit) {
                throw new CannotStart("MUSTER_ADMIN_PASSWORD will not do. " + unfit.getMessage());
            }
        }
    }

    /** A new set-up link, while there is no account. */
    public Optional<Links.Link> link() {
        return isNeeded() ? Optional.of(links.setup()) : Optional.empty();
    }

    boolean isNeeded() {
        return store.isEmpty();
    }

    /** Every set-up link is void once there is an account, so none needs to be spent. */
    Account complete(String secret, String username, String name, String password) {
        if (credentials.find(Credential.Kind.SETUP_LINK, secret).isEmpty()) {
            throw AccountRefusal.INVALID_LINK.refuse();
        }
        Account first = Accounts.draft(username, name, password, true);
        if (!store.addFirst(first)) {
            throw AccountRefusal.ALREADY_SET_UP.refuse();
        }
        return first;
    }
}
