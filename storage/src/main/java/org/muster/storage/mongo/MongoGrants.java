package org.muster.storage.mongo;

import static org.muster.storage.mongo.Schema.GRANTS;
import static org.springframework.data.mongodb.core.query.Criteria.where;
import static org.springframework.data.mongodb.core.query.Query.query;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.muster.storage.grants.Grant;
import org.muster.storage.grants.GrantStore;
import org.springframework.data.domain.Sort;
import org.springframework.data.mongodb.core.query.Query;
import org.springframework.data.mongodb.core.query.Update;

final class MongoGrants implements GrantStore {

    private final Database database;

    MongoGrants(Database database) {
        this.database = database;
    }

    @Override
    public boolean add(Grant grant) {
        return database.unlessDuplicate(mongo -> mongo.insert(grant, GRANTS)).isPresent();
    }

    @Override
    public Optional<Grant> find(String id) {
        return grants(query(where("_id").is(id))).stream().findFirst();
    }

    @Override
    public List<Grant> expiringAfter(String incident, Instant time) {
        return grants(query(where("terms.incident").is(incident).and("expires").gt(time))
                .with(Sort.by("expires")));
    }

    @Override
    public void extend(String id, Instant expires) {
        update(query(where("_id").is(id)), new Update().max("expires", expires));
    }

    @Override
    public void revoke(String id, Grant.Revocation revocation) {
        update(query(where("_id").is(id).and("revoked").isNull()), Update.update("revoked", revocation));
    }

    private void update(Query query, Update update) {
        database.call(mongo -> mongo.updateFirst(query, update, Grant.class, GRANTS));
    }

    private List<Grant> grants(Query query) {
        return database.call(mongo -> mongo.find(query, Grant.class, GRANTS));
    }
}
