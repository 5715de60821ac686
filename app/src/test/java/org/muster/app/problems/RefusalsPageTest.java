package org.muster.app.problems;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.muster.domain.refusal.Cause;

class RefusalsPageTest {
    @Test
    void the_manual_lists_every_code_once_with_its_sentence() throws IOException {
        List<String> causes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.muster").stream()
                        .filter(type -> type.isEnum() && type.isAssignableTo(Cause.class))
                        .flatMap(type -> Arrays.stream(
                                type.reflect().asSubclass(Cause.class).getEnumConstants()))
                        .map(cause -> "| `" + cause.code() + "` | " + cause.template() + " |")
                        .toList();
        assertThat(Files.readAllLines(Path.of(System.getProperty("muster.root"), "docs", "refusals.md")).stream()
                        .filter(line -> line.startsWith("| `"))
                        .map(line -> line.replaceFirst(" \\d{3} \\|", "")))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(causes);
    }
}
