package org.muster.app.cli;

import java.net.URI;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.app.server.CannotStart;
import org.muster.app.server.Settings;
import org.muster.app.server.Traffic;
import org.muster.domain.input.Limits;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a server listens, and its limits. */
public final class ServerOptions {
    @Option(
            names = "--host",
            paramLabel = "ADDR",
            description = "The address to listen on; 0.0.0.0 for the whole network.")
    private String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "The port; 0 takes a free one.")
    private int port = 8204;

    @Option(names = "--public-url", paramLabel = "URL", description = "The address at which people reach this server.")
    private @Nullable URI publicUrl;

    @Mixin
    private final ExposureOptions exposure = new ExposureOptions();

    @Option(names = "--limits-rows", paramLabel = "N", description = "Rows in a block of a list.")
    private int rows = Limits.DEFAULT.rows();

    @Option(names = "--limits-long-text", paramLabel = "N", description = "Characters in a long text.")
    private int longText = Limits.DEFAULT.longText();

    @Option(names = "--limits-short-field", paramLabel = "N", description = "Characters in a short field.")
    private int shortField = Limits.DEFAULT.shortField();

    @Option(names = "--limits-message-bytes", paramLabel = "N", description = "Bytes in one request or socket message.")
    private int messageBytes = Traffic.DEFAULT.messageBytes();

    @Option(names = "--limits-message-depth", paramLabel = "N", description = "Nesting of one message.")
    private int messageDepth = Traffic.DEFAULT.messageDepth();

    @Option(names = "--limits-upload-bytes", paramLabel = "N", description = "Bytes in an imported file.")
    private int uploadBytes = Traffic.DEFAULT.uploadBytes();

    @Option(names = "--limits-file-rows", paramLabel = "N", description = "Rows in an imported file.")
    private int fileRows = Traffic.DEFAULT.fileRows();

    @Option(names = "--limits-commands-per-second", paramLabel = "N", description = "Commands from one account.")
    private int commandsPerSecond = Traffic.DEFAULT.commandsPerSecond();

    public Settings settings(@Nullable String adminPassword) {
        if (port < 0 || port > 65_535) {
            throw new CannotStart("There is no port " + port + "; pick one from 0 to 65535.");
        }
        if (IntStream.of(
                        rows,
                        longText,
                        shortField,
                        messageBytes,
                        messageDepth,
                        uploadBytes,
                        fileRows,
                        commandsPerSecond)
                .anyMatch(limit -> limit < 1)) {
            throw new CannotStart("Every limit must be 1 or more.");
        }
        if (publicUrl != null
                && (publicUrl.getHost() == null
                        || !Set.of("http", "https").contains(String.valueOf(publicUrl.getScheme())))) {
            throw new CannotStart("The public URL must be like https://muster.example.org, not " + publicUrl + ".");
        }
        return new Settings(
                host,
                port,
                publicUrl,
                adminPassword,
                new Limits(rows, longText, shortField),
                new Traffic(messageBytes, messageDepth, uploadBytes, fileRows, commandsPerSecond),
                exposure.exposure());
    }
}
