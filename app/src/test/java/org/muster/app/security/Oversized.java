package org.muster.app.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Files at the limits, and past them. */
final class Oversized {
    static final int MEGABYTE = 1 << 20;

    private Oversized() {}

    static byte[] table(String headings, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows)
                .mapToObj(row)
                .collect(Collectors.joining("\n", headings + "\n", "\n"))
                .getBytes(UTF_8);
    }

    /** A roster of a hundred, filled out in a column that is not used. One letter makes all of its text two bytes wide. */
    static byte[] rosterOf(int bytes) {
        String filler = "x".repeat(bytes / 100 - 20);
        byte[] rows = table("Resource Identifier,Zzz", 100, n -> "Łoś " + n + "," + filler);
        byte[] file = Arrays.copyOf(rows, bytes);
        Arrays.fill(file, rows.length, bytes, (byte) '\n');
        return file;
    }

    static byte[] workbookThatUnpacksTo(int megabytes) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            byte[] nothing = new byte[MEGABYTE];
            for (int written = 0; written < megabytes; written++) {
                zip.write(nothing);
            }
        }
        return file.toByteArray();
    }
}
