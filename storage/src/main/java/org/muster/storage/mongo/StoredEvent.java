package org.muster.storage.mongo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.bson.Document;
import org.bson.types.Binary;
import org.jspecify.annotations.Nullable;
import org.muster.storage.log.Entry;
import org.muster.storage.log.Scope;

/** An event's line, verbatim, beside all that is needed to pick it out without parsing it. */
record StoredEvent(long position, long time, String command, List<String> scopes, Binary line) {
    static final String ALL = "all";

    private static final String OUTLINE = "outline";

    /** More than the fields beside the line can take, since every id is short. */
    private static final int BYTES_BESIDE_THE_LINE = 512;

    static StoredEvent of(Entry entry) {
        return new StoredEvent(
                entry.position(),
                entry.recorded().stamp().time().toEpochMilli(),
                entry.origin().commandId(),
                List.of(
                        ALL,
                        entry.stream(),
                        listOrOutline(entry.stream(), entry.recorded().subject().list())),
                new Binary(entry.line()));
    }

    static StoredEvent of(Document stored) {
        return new StoredEvent(
                stored.getLong("position"),
                stored.getLong("time"),
                stored.getString("command"),
                stored.getList("scopes", String.class),
                stored.get("line", Binary.class));
    }

    /** The name that the events of a scope have among their {@link #scopes}. */
    static String nameOf(Scope scope) {
        if (scope.list() != null) {
            return listOrOutline(requireNonNull(scope.stream()), scope.list());
        }
        return requireNonNullElse(scope.stream(), scope.outline() ? OUTLINE : ALL);
    }

    Document document() {
        return new Document("position", position)
                .append("time", time)
                .append("command", command)
                .append("scopes", scopes)
                .append("line", line);
    }

    Entry entry() {
        return Entry.parse(line.getData());
    }

    int size() {
        return line.length() + BYTES_BESIDE_THE_LINE;
    }

    /** No id holds a slash, so two lists never share a name. */
    private static String listOrOutline(String stream, @Nullable String list) {
        return list == null ? OUTLINE : "list/" + list + "/" + stream;
    }
}
