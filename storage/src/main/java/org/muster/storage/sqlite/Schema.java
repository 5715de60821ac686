package org.muster.storage.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.muster.storage.StorageException;
import org.springframework.jdbc.core.JdbcTemplate;

/** Brings a file to this release's format. Format N is what the first N scripts make, and is stamped as user_version. */
final class Schema {
    private static final List<String> SCRIPTS = List.of("format-1.sql", "format-2.sql");

    private Schema() {}

    static void migrate(Database database) {
        database.write(jdbc -> {
            int format = format(jdbc, "The data folder");
            for (int next = format; next < SCRIPTS.size(); next++) {
                // A statement ends at a blank line, since a trigger has semicolons inside.
                Arrays.stream(script(SCRIPTS.get(next)).split("\n\n"))
                        .filter(statement -> !statement.isBlank())
                        .forEach(jdbc::execute);
                jdbc.execute("PRAGMA user_version = " + (next + 1));
            }
            return format;
        });
    }

    /** The file's format, which is 0 if Muster has never written to it. A newer release's is refused. */
    static int format(JdbcTemplate jdbc, String subject) {
        int format = requireNonNull(jdbc.queryForObject("PRAGMA user_version", Integer.class));
        if (format > SCRIPTS.size()) {
            throw new StorageException(
                    "%s has format %d, from a newer Muster; this one reads up to format %d, so upgrade it."
                            .formatted(subject, format, SCRIPTS.size()));
        }
        return format;
    }

    private static String script(String name) {
        try (InputStream in = requireNonNull(Schema.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
