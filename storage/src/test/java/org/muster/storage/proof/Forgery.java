package org.muster.storage.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import org.muster.storage.keys.ServerKey;
import org.muster.storage.log.Sha256;

/** What someone might do to the lines of a log, and the first bad position that a check must then name. */
public enum Forgery {
    EDIT("event-changed", 5, lines -> lines.set(4, renamed(lines.get(4)))),
    EDIT_THE_FIRST("event-changed", 1, lines -> lines.set(0, renamed(lines.get(0)))),
    GARBLE("event-changed", 5, lines -> lines.set(4, "not an event")),
    DELETE("event-misplaced", 5, lines -> lines.remove(4)),
    DELETE_THE_FIRST("event-misplaced", 1, lines -> lines.remove(0)),
    REORDER("event-misplaced", 5, lines -> Collections.swap(lines, 4, 5)),
    INSERT("event-inserted", 5, lines -> lines.add(4, renamed(lines.get(4)))),
    TRUNCATE("events-cut-off", 5, lines -> lines.subList(4, lines.size()).clear()),
    EMPTY("events-cut-off", 1, List::clear),
    /** The chain holds again, so only the first checkpoint shows it, and it vouches for nothing before. */
    EDIT_AND_CHAIN_AGAIN("events-rewritten", 1, lines -> {
        lines.set(4, renamed(lines.get(4)));
        for (int i = 5; i < lines.size(); i++) {
            lines.set(i, lines.get(i).replaceFirst("\\w{64}\"}$", hashOf(lines.get(i - 1)) + "\"}"));
        }
    });

    @SuppressWarnings("ImmutableEnumChecker")
    private final Consumer<List<String>> change;

    private final String code;
    private final long position;

    Forgery(String code, long position, Consumer<List<String>> change) {
        this.code = code;
        this.position = position;
        this.change = change;
    }

    public List<String> of(List<String> lines) {
        List<String> changed = new ArrayList<>(lines);
        change.accept(changed);
        return changed;
    }

    public String code() {
        return code;
    }

    public long position() {
        return position;
    }

    /** The same event by someone else. */
    public static String renamed(String line) {
        return line.replaceFirst("\"name\":\"", "\"name\":\"Not ");
    }

    public static String hashOf(String line) {
        return Sha256.of(line.getBytes(UTF_8));
    }

    /** Checkpoints that fit forged lines, under the forger's own key. */
    public static List<Checkpoint> signedAgain(Iterable<Checkpoint> checkpoints, List<String> lines, ServerKey key) {
        return StreamSupport.stream(checkpoints.spliterator(), false)
                .map(old -> Checkpoint.sign(
                        key,
                        old.incident(),
                        old.position(),
                        hashOf(lines.get((int) old.position() - 1)),
                        old.time(),
                        old.occasion()))
                .toList();
    }
}
