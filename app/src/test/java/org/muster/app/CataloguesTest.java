package org.muster.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.domain.catalogue.CommandTypes;
import org.muster.domain.catalogue.EventTypes;
import org.muster.domain.refusal.Cause;
import tools.jackson.databind.json.JsonMapper;

/** What the server can say and do is in the manual, and the client has words for each refusal. */
class CataloguesTest {
    private static final Path ROOT = Path.of(System.getProperty("muster.root", ".."));

    private static final List<Cause> CAUSES = ArchitectureTest.MUSTER.stream()
            .filter(type -> type.isEnum() && type.isAssignableTo(Cause.class))
            .flatMap(type -> Arrays.stream(type.reflect().getEnumConstants()))
            .map(Cause.class::cast)
            .toList();

    @Test
    void each_refusal_has_a_code_of_its_own_and_a_line_in_the_manual() throws IOException {
        assertThat(CAUSES).map(Cause::code).doesNotHaveDuplicates().contains("clash");
        assertThat(Files.readString(ROOT.resolve("docs/refusals.md")))
                .contains(CAUSES.stream()
                        .map(cause -> "| `" + cause.code() + "` |")
                        .toList());
    }

    @Test
    void the_client_has_words_for_each_refusal() {
        assertThat(JsonMapper.shared()
                        .readTree(ROOT.resolve("web-client/src/i18n/en/refusals.json"))
                        .propertyNames())
                .containsAll(CAUSES.stream().map(Cause::code).toList());
    }

    @Test
    void each_command_and_event_is_in_the_manual() throws IOException {
        assertThat(Files.readString(ROOT.resolve("docs/commands.md")))
                .contains(Stream.concat(CommandTypes.ALL.stream(), EventTypes.ALL.stream())
                        .map(type -> "`" + type.getSimpleName() + "`")
                        .toList());
    }
}
