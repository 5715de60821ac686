package org.muster.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.muster.app.Muster;

class OperationsPageTest {
    @Test
    void every_subcommand_and_option_is_in_the_manual_with_its_default() throws IOException {
        List<String> manual =
                Files.readAllLines(Path.of(System.getProperty("muster.root", ".."), "docs/operations.md"));

        assertThat(Muster.commandLine().getSubcommands()).isNotEmpty().allSatisfy((name, command) -> {
            assertThat(manual).anyMatch(line -> line.startsWith("| `" + name));
            command.getCommandSpec().options().stream()
                    .filter(option -> !option.usageHelp() && !option.versionHelp())
                    .forEach(option -> assertThat(manual)
                            .as(option.longestName())
                            .anyMatch(line -> line.startsWith("| `" + option.longestName())
                                    && (!(option.initialValue() instanceof Integer number)
                                            || line.contains("| " + number + " |"))));
        });
    }
}
