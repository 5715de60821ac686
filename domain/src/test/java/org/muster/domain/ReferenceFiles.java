package org.muster.domain;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Forms and samples that other people wrote. They lie beside the checkout, in {@code ../shared}, and may be absent. */
public final class ReferenceFiles {
    private ReferenceFiles() {}

    /** The file; without it the calling test is skipped, or fails under CI. */
    public static Path require(String name) {
        Path file = Path.of(System.getProperty("muster.root", ".."))
                .resolve("../shared")
                .resolve(name)
                .normalize();
        if (!Files.exists(file)) {
            String message = "../shared/" + name + " is absent";
            if ("true".equals(System.getenv("CI"))) {
                throw new AssertionError(message);
            }
            System.out.println("Skipped: " + message);
            assumeTrue(false, message);
        }
        return file;
    }
}
