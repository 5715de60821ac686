package org.muster.storage.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.muster.domain.EveryEvent;
import org.muster.domain.Story;
import org.muster.domain.catalogue.EventTypes;
import org.muster.domain.log.Event;
import org.muster.storage.Logs;
import org.muster.storage.StorageException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The golden files are the stored format. Every later release must read them, so they are added to and never edited. */
class StoredFormatTest {
    private static final Path GOLDEN = Path.of("src/test/resources/events");
    private static final List<Entry> ENTRIES =
            Logs.seal(Story.INCIDENT, EveryEvent.story().log(), Head.EMPTY);

    static List<Class<? extends Event>> types() {
        return EventTypes.ALL;
    }

    @ParameterizedTest
    @MethodSource("types")
    void each_type_of_event_is_written_and_read_as_its_golden_file(Class<? extends Event> type) throws IOException {
        Entry sample = ENTRIES.stream()
                .filter(entry -> type.isInstance(entry.recorded().event()))
                .findFirst()
                .orElseThrow();
        Path file = GOLDEN.resolve(type.getSimpleName() + ".json");
        assertThat(file)
                .as("The golden file of %s", new String(sample.line(), UTF_8))
                .exists();
        byte[] line = Files.readString(file).strip().getBytes(UTF_8);
        Entry golden = Entry.parse(line);

        // Which advice a signature records is up to the checks of its day.
        assertThat(golden.recorded().event())
                .isInstanceOf(type)
                .usingRecursiveComparison()
                .ignoringFields("advice")
                .isEqualTo(sample.recorded().event());
        assertThat(Entry.parse(sample.line()).recorded()).isEqualTo(sample.recorded());
        assertThat(Entry.seal(
                                golden.incident(),
                                golden.recorded(),
                                golden.origin(),
                                new Head(golden.position() - 1, golden.previous(), Instant.EPOCH))
                        .line())
                .asString(UTF_8)
                .isEqualTo(new String(line, UTF_8));
    }

    @Test
    void the_hash_is_the_sha_256_of_the_line_and_the_api_adds_it_as_a_field() {
        Entry entry = ENTRIES.get(0);
        ObjectNode line = (ObjectNode) JsonMapper.shared().readTree(entry.line());

        assertThat(Sha256.of("abc".getBytes(UTF_8)))
                .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
        assertThat(JsonMapper.shared().readTree(entry.json())).isEqualTo(line.put("hash", Sha256.of(entry.line())));
        assertThat(ENTRIES.get(1).previous()).isEqualTo(entry.hash());
    }

    @Test
    void a_line_that_is_not_one_event_of_one_type_is_refused() {
        String line = new String(ENTRIES.get(0).line(), UTF_8);

        for (String damaged : List.of(
                "",
                "[]",
                "{}",
                line + "{}",
                line.replaceFirst("\"time\":\"\\d+", "\"time\":\"soon"),
                line.replace("\"position\":1", "\"position\":null"),
                line.replace("\"actor\":{", "\"actor\":{\"extra\":1,"),
                line.substring(0, line.length() / 2),
                line.replace("\"type\":\"IncidentOpened\",", ""),
                line.replace("\"data\":{", "\"data\":{\"extra\":1,"),
                line.replace("\"data\":", "\"type\":\"IncidentClosed\",\"data\":"))) {
            assertThatThrownBy(() -> Entry.parse(damaged.getBytes(UTF_8)), damaged)
                    .isInstanceOf(StorageException.class)
                    .hasMessageContaining("not an event");
        }
    }

    @Test
    void an_event_from_a_newer_release_is_never_misread() {
        String line = new String(ENTRIES.get(0).line(), UTF_8);

        for (String newer : List.of(
                line.replace("\"typeRevision\":1", "\"typeRevision\":2"),
                line.replace("IncidentOpened", "IncidentMerged"))) {
            assertThatThrownBy(() -> Entry.parse(newer.getBytes(UTF_8)))
                    .isInstanceOf(StorageException.class)
                    .hasMessageContaining("newer Muster");
        }
    }
}
