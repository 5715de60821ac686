package org.muster.storage.accounts;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Each write is durable when it returns. None needs a transaction, and times are kept to the millisecond. */
public interface AccountStore {
    /** False if another account has a username of the same {@link Account#key}. */
    boolean add(Account account);

    /** False if there is any account. Of several racing calls, one succeeds. */
    boolean addFirst(Account account);

    boolean isEmpty();

    Optional<Account> byId(String id);

    Optional<Account> byUsername(String username);

    /** In the order of their usernames' keys. */
    List<Account> all();

    void change(String id, AccountChange change);

    void addCredential(Credential credential);

    /** Finds an expired one too. */
    Optional<Credential> credential(String id);

    /** Oldest first. */
    List<Credential> credentialsOf(String account);

    /** Does not bring back one that has been removed. */
    void extendCredential(String id, Instant expires);

    /** Whether it was there. Of several racing calls one gets true, which is how a link works only once. */
    boolean removeCredential(String id);

    void removeExpiredCredentials(Instant now);
}
