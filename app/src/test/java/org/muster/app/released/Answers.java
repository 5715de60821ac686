package org.muster.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.muster.app.Api;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What a server answers, by path. A later release may add to an answer, but not change it or take from it. */
final class Answers {
    /** Lists that a later release may add to. */
    private static final Set<String> GROWING = Set.of("checks", "may");

    private Answers() {}

    static ObjectNode of(Api reader, List<String> paths) {
        ObjectNode answers = Api.object();
        // A server's address is no part of its data.
        paths.forEach(path -> answers.set(path, ((ObjectNode) reader.get(path).ok()).without("address")));
        return answers;
    }

    static void assertStillGiven(JsonNode answers, Api reader) {
        assertThat(answers).isNotEmpty();
        answers.forEachEntry(
                (path, old) -> assertKeeps(path, old, reader.get(path).ok()));
    }

    static void assertKeeps(String where, JsonNode old, JsonNode now) {
        if (old.isObject()) {
            old.forEachEntry((field, value) -> {
                if (GROWING.contains(field) && value.isArray()) {
                    assertHoldsEach(where + " " + field, value, now.path(field));
                } else {
                    assertKeeps(where + " " + field, value, now.path(field));
                }
            });
        } else if (old.isArray()) {
            assertThat(now).as(where).hasSameSizeAs(old);
            IntStream.range(0, old.size())
                    .forEach(index -> assertKeeps(where + " " + index, old.get(index), now.get(index)));
        } else {
            assertThat(now.toString()).as(where).isEqualTo(old.toString());
        }
    }

    private static void assertHoldsEach(String where, JsonNode old, JsonNode now) {
        old.forEach(item -> assertThat(now).as(where).anySatisfy(candidate -> assertKeeps(where, item, candidate)));
    }
}
