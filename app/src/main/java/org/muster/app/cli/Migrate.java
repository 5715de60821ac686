package org.muster.app.cli;

import org.jspecify.annotations.Nullable;
import org.muster.app.server.CannotStart;
import org.muster.storage.Storage;
import org.muster.storage.migration.Migration;
import org.muster.storage.mongo.MongoStorage;
import org.muster.storage.sqlite.SqliteStorage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "migrate",
        description = "Copies everything from the data folder to MongoDB, or back. Stop the servers first.")
public final class Migrate implements Runnable {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private final StorageOptions options = new StorageOptions();

    @Option(
            names = "--to",
            required = true,
            paramLabel = "mongo|data",
            description = "Which is the target: the database in --mongo, or the folder in --data.")
    private @Nullable String to;

    @Override
    public void run() {
        boolean toMongo = "mongo".equals(to);
        if (!toMongo && !"data".equals(to)) {
            throw new CannotStart("Give --to as mongo or data, not " + to + ".");
        }
        String mongo = options.mongo().orElseThrow(() -> new CannotStart("Name the database with --mongo."));
        try (Storage source = toMongo ? options.openExistingFolder() : MongoStorage.openExisting(mongo);
                Storage target = toMongo ? MongoStorage.open(mongo) : SqliteStorage.open(options.folder())) {
            Heads.print(
                    command,
                    Migration.run(source, target),
                    "Migrated, with every account. From now on, serve the target alone, with the same key.");
        }
    }
}
