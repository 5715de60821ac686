package org.muster.app.released;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.bson.Document;
import org.bson.json.JsonMode;
import org.bson.json.JsonWriterSettings;

/** A MongoDB database in one file of canonical extended JSON: each collection's indexes and documents. */
final class Dump {
    static final String FILE = "database.json";

    /** What running nodes tell each other, which lasts a minute. */
    private static final String NOTES = "notes";

    private Dump() {}

    static String of(MongoDatabase database) {
        Document dump = new Document();
        for (String name : database.listCollectionNames().into(new TreeSet<>())) {
            MongoCollection<Document> collection = database.getCollection(name);
            List<Document> documents =
                    name.equals(NOTES) ? List.of() : collection.find().into(new ArrayList<>());
            dump.put(
                    name,
                    new Document("indexes", collection.listIndexes().into(new ArrayList<>()))
                            .append("documents", documents));
        }
        return dump.toJson(
                JsonWriterSettings.builder().outputMode(JsonMode.EXTENDED).build());
    }

    static MongoDatabase load(String json, MongoDatabase database) {
        Document dump = Document.parse(json);
        for (String name : dump.keySet()) {
            Document collection = dump.get(name, Document.class);
            database.runCommand(new Document("createIndexes", name).append("indexes", collection.get("indexes")));
            List<Document> documents = collection.getList("documents", Document.class);
            if (!documents.isEmpty()) {
                database.getCollection(name).insertMany(documents);
            }
        }
        return database;
    }
}
