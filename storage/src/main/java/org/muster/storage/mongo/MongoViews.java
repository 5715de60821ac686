package org.muster.storage.mongo;

import static org.springframework.data.mongodb.core.FindAndModifyOptions.options;
import static org.springframework.data.mongodb.core.query.Criteria.where;
import static org.springframework.data.mongodb.core.query.Query.query;

import java.util.List;
import java.util.Optional;
import org.bson.Document;
import org.bson.types.Binary;
import org.bson.types.ObjectId;
import org.muster.storage.views.ViewStore;
import org.springframework.data.mongodb.core.query.Query;
import org.springframework.data.mongodb.core.query.Update;

/** One document for each view, which holds a small state and names the chunks of a large one. */
final class MongoViews implements ViewStore {
    private final Database database;
    private final Chunks chunks;

    MongoViews(Database database) {
        this.database = database;
        this.chunks = new Chunks(database, Schema.VIEW_CHUNKS);
    }

    /** A view whose chunks another node has just replaced counts as missing, which only costs a longer fold. */
    @Override
    public Optional<Saved> find(String incident, String name) {
        return database.call(
                        mongo -> Optional.ofNullable(mongo.findById(id(incident, name), Document.class, Schema.VIEWS)))
                .flatMap(view -> stateOf(view).map(state -> new Saved(view.getLong("position"), state)));
    }

    @Override
    public void save(String incident, String name, Saved view) {
        boolean small = view.state().length <= Chunks.SIZE;
        List<ObjectId> written = small ? List.of() : chunks.write(view.state());
        Query notLater =
                query(where("_id").is(id(incident, name)).and("position").lte(view.position()));
        Update update = new Update()
                .set("position", view.position())
                .set("state", new Binary(small ? view.state() : new byte[0]))
                .set("chunks", written);
        // A duplicate is a later view, or else another node's first save of this one; a second try tells which.
        chunks.remove(
                replace(notLater, update).or(() -> replace(notLater, update)).orElse(written));
    }

    @Override
    public void clear() {
        for (String collection : List.of(Schema.VIEWS, Schema.VIEW_CHUNKS)) {
            database.call(mongo -> mongo.remove(new Query(), collection));
        }
    }

    /** The chunks of the view that was replaced; empty if nothing was written. */
    private Optional<List<ObjectId>> replace(Query which, Update update) {
        which.fields().include("chunks");
        return database.unlessDuplicate(mongo -> {
            Document old = mongo.findAndModify(which, update, options().upsert(true), Document.class, Schema.VIEWS);
            return old == null ? List.of() : old.getList("chunks", ObjectId.class);
        });
    }

    private Optional<byte[]> stateOf(Document view) {
        List<ObjectId> named = view.getList("chunks", ObjectId.class);
        return named.isEmpty() ? Optional.of(view.get("state", Binary.class).getData()) : chunks.read(named);
    }

    private static String id(String incident, String name) {
        return incident + "/" + name;
    }
}
