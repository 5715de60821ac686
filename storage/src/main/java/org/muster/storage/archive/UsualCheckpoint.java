package org.muster.storage.archive;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muster.storage.StorageException;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.Occasion;

/**
 * Reads a checkpoint that is spelt just as Muster writes one. A large archive has tens of thousands, and warming up the
 * general parsers of JSON and of times for them would take a tenth of its whole check.
 */
final class UsualCheckpoint {
    private static final Pattern LINE =
            Pattern.compile("\\{\"incident\":\"([\\w-]++)\",\"position\":([1-9]\\d{0,17}+),\"hash\":\"(\\w++)\","
                    + "\"time\":\"(\\d{4})-(\\d\\d)-(\\d\\d)T(\\d\\d):(\\d\\d):(\\d\\d)(?:\\.(\\d{3}))?Z\","
                    + "\"occasion\":\"(\\w++)\",\"key\":\"([\\w+/=]++)\",\"signature\":\"([\\w+/=]++)\"}");

    private UsualCheckpoint() {}

    /** Empty for any other line, which may still be a checkpoint. */
    static Optional<Checkpoint> read(byte[] line) {
        Matcher parts = LINE.matcher(new String(line, StandardCharsets.ISO_8859_1));
        if (!parts.matches()) {
            return Optional.empty();
        }
        IntUnaryOperator number = group -> Integer.parseInt(requireNonNullElse(parts.group(group), "0"));
        try {
            Instant time = LocalDate.of(number.applyAsInt(4), number.applyAsInt(5), number.applyAsInt(6))
                    .atTime(number.applyAsInt(7), number.applyAsInt(8), number.applyAsInt(9))
                    .toInstant(ZoneOffset.UTC)
                    .plusMillis(number.applyAsInt(10));
            return Optional.of(new Checkpoint(
                    parts.group(1),
                    Long.parseLong(parts.group(2)),
                    parts.group(3),
                    time,
                    Occasion.spelt(parts.group(11)),
                    parts.group(12),
                    parts.group(13)));
        } catch (DateTimeException | StorageException unusual) {
            return Optional.empty();
        }
    }
}
