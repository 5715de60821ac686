package org.muster.app.soak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.muster.app.Jar;

/** Starts the packaged program from unpacked jars, with the classes that its first restart loaded in a shared archive. */
final class QuickStarts implements Soak.Starter {
    private static final List<String> OPTIONS = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Xms256m",
            "-Xmx256m",
            "-Dspring.backgroundpreinitializer.ignore=true");

    private final Path jar;
    private final Path classList;
    private final Path archive;
    private final Set<Path> served = new HashSet<>();
    private Jar scout;

    QuickStarts(Path scratch) throws IOException {
        this.jar = unpacked(scratch.resolve("unpacked"));
        this.classList = scratch.resolve("classes.txt");
        this.archive = scratch.resolve("classes.jsa");
    }

    @Override
    public synchronized Jar serve(Path folder) throws IOException {
        if (!served.add(folder) && scout == null) {
            scout = serve(folder, "-XX:DumpLoadedClassList=" + classList);
            return scout;
        }
        if (scout != null && !scout.isAlive() && !Files.exists(archive)) {
            java(
                    "-Xshare:dump",
                    "-Xmx256m",
                    "-XX:SharedClassListFile=" + classList,
                    "-XX:SharedArchiveFile=" + archive,
                    "-cp",
                    jar.toString());
        }
        return serve(folder, Files.exists(archive) ? "-XX:SharedArchiveFile=" + archive : "-Xshare:auto");
    }

    private Jar serve(Path folder, String sharing) throws IOException {
        return Jar.serveCopy(
                folder, jar, Stream.concat(OPTIONS.stream(), Stream.of(sharing)).toList());
    }

    /** The JVM cannot share the classes of a jar that lies inside another. */
    private static Path unpacked(Path folder) throws IOException {
        try (JarFile packaged = new JarFile(Jar.PACKAGED.toFile())) {
            if (packaged.getEntry("BOOT-INF/") == null) {
                return Jar.PACKAGED;
            }
        }
        java("-Djarmode=tools", "-jar", Jar.PACKAGED.toString(), "extract", "--destination", folder.toString());
        return folder.resolve(Jar.PACKAGED.getFileName());
    }

    private static void java(String... arguments) throws IOException {
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of(Jar.JAVA), Stream.of(arguments)).toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }
}
