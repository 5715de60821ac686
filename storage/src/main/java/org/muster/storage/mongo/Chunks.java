package org.muster.storage.mongo;

import static org.springframework.data.mongodb.core.query.Criteria.where;
import static org.springframework.data.mongodb.core.query.Query.query;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bson.Document;
import org.bson.types.Binary;
import org.bson.types.ObjectId;

/** Bytes that are too many for one document. They are written first, and mean nothing until a document names them. */
final class Chunks {
    /** Far below MongoDB's 16 MB, so that no write is slow to replicate and no read fetches much that it does not need. */
    static final int SIZE = 1 << 20;

    private final Database database;
    private final String collection;

    Chunks(Database database, String collection) {
        this.database = database;
        this.collection = collection;
    }

    List<ObjectId> write(byte[] bytes) {
        List<ObjectId> ids = new ArrayList<>();
        for (int from = 0; from < bytes.length; from += SIZE) {
            ObjectId id = new ObjectId();
            Binary piece = new Binary(Arrays.copyOfRange(bytes, from, Math.min(from + SIZE, bytes.length)));
            database.call(mongo -> mongo.insert(new Document("_id", id).append("bytes", piece), collection));
            ids.add(id);
        }
        return ids;
    }

    /** Empty if any is missing. */
    Optional<byte[]> read(List<ObjectId> ids) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (ObjectId id : ids) {
            Optional<Document> chunk =
                    database.call(mongo -> Optional.ofNullable(mongo.findById(id, Document.class, collection)));
            if (chunk.isEmpty()) {
                return Optional.empty();
            }
            bytes.writeBytes(chunk.get().get("bytes", Binary.class).getData());
        }
        return Optional.of(bytes.toByteArray());
    }

    void remove(List<ObjectId> ids) {
        if (!ids.isEmpty()) {
            database.call(mongo -> mongo.remove(query(where("_id").in(ids)), collection));
        }
    }
}
