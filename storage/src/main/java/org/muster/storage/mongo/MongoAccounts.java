package org.muster.storage.mongo;

import static org.muster.storage.mongo.Schema.ACCOUNTS;
import static org.muster.storage.mongo.Schema.CREDENTIALS;
import static org.springframework.data.mongodb.core.query.Criteria.where;
import static org.springframework.data.mongodb.core.query.Query.query;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.storage.accounts.Account;
import org.muster.storage.accounts.AccountChange;
import org.muster.storage.accounts.AccountStore;
import org.muster.storage.accounts.Credential;
import org.springframework.data.domain.Sort;
import org.springframework.data.mongodb.core.mapping.FieldType;
import org.springframework.data.mongodb.core.mapping.MongoId;
import org.springframework.data.mongodb.core.query.Query;
import org.springframework.data.mongodb.core.query.Update;

final class MongoAccounts implements AccountStore {
    /** @param first set on the account that set the server up; a unique index allows one */
    record StoredAccount(
            @MongoId(FieldType.STRING) String id,
            String key,
            String username,
            String name,
            String passwordHash,
            boolean administrator,
            boolean disabled,
            @Nullable Boolean first) {
        Account account() {
            return new Account(id, username, name, passwordHash, administrator, disabled);
        }
    }

    private final Database database;

    MongoAccounts(Database database) {
        this.database = database;
    }

    @Override
    public boolean add(Account account) {
        return insert(account, null);
    }

    @Override
    public boolean addFirst(Account account) {
        return isEmpty() && insert(account, true);
    }

    @Override
    public boolean isEmpty() {
        return accounts(inOrder().limit(1)).isEmpty();
    }

    @Override
    public Optional<Account> byId(String id) {
        return accounts(withId(id)).stream().findFirst();
    }

    @Override
    public Optional<Account> byUsername(String username) {
        return accounts(query(where("key").is(Account.key(username)))).stream().findFirst();
    }

    @Override
    public List<Account> all() {
        return accounts(inOrder());
    }

    @Override
    public void change(String id, AccountChange change) {
        Update update = new Update();
        Optional.ofNullable(change.name()).ifPresent(value -> update.set("name", value));
        Optional.ofNullable(change.passwordHash()).ifPresent(value -> update.set("passwordHash", value));
        Optional.ofNullable(change.administrator()).ifPresent(value -> update.set("administrator", value));
        Optional.ofNullable(change.disabled()).ifPresent(value -> update.set("disabled", value));
        // An update that sets nothing would replace the account with an empty document.
        if (!update.getUpdateObject().isEmpty()) {
            database.call(mongo -> mongo.updateFirst(withId(id), update, StoredAccount.class, ACCOUNTS));
        }
    }

    @Override
    public void addCredential(Credential credential) {
        database.call(mongo -> mongo.insert(credential, CREDENTIALS));
    }

    @Override
    public Optional<Credential> credential(String id) {
        return credentials(withId(id)).stream().findFirst();
    }

    @Override
    public List<Credential> credentialsOf(String account) {
        return credentials(query(where("account").is(account)).with(Sort.by("created")));
    }

    @Override
    public void extendCredential(String id, Instant expires) {
        database.call(mongo -> mongo.updateFirst(withId(id), Update.update("expires", expires), CREDENTIALS));
    }

    @Override
    public boolean removeCredential(String id) {
        return database.call(mongo -> mongo.remove(withId(id), CREDENTIALS)).getDeletedCount() > 0;
    }

    @Override
    public void removeExpiredCredentials(Instant now) {
        database.call(mongo -> mongo.remove(query(where("expires").lte(now)), CREDENTIALS));
    }

    private boolean insert(Account account, @Nullable Boolean first) {
        StoredAccount stored = new StoredAccount(
                account.id(),
                Account.key(account.username()),
                account.username(),
                account.name(),
                account.passwordHash(),
                account.administrator(),
                account.disabled(),
                first);
        return database.unlessDuplicate(mongo -> mongo.insert(stored, ACCOUNTS)).isPresent();
    }

    private List<Account> accounts(Query query) {
        return database.call(mongo -> mongo.find(query, StoredAccount.class, ACCOUNTS)).stream()
                .map(StoredAccount::account)
                .toList();
    }

    private List<Credential> credentials(Query query) {
        return database.call(mongo -> mongo.find(query, Credential.class, CREDENTIALS));
    }

    private static Query withId(String id) {
        return query(where("_id").is(id));
    }

    private static Query inOrder() {
        return new Query().with(Sort.by("key"));
    }
}
