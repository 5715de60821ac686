package org.muster.query.projection;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** How views are packed. They are written far more often than they are read, so speed counts for more than size. */
public final class Gzip {
    private static final int BUFFER = 1 << 14;

    private Gzip() {}

    /** Something that can write itself. */
    @FunctionalInterface
    public interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    public static byte[] pack(Source source) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new Hasty(packed)) {
            source.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    public static InputStream unpack(byte[] bytes, int from, int to) throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(bytes, from, to - from), BUFFER);
    }

    private static final class Hasty extends GZIPOutputStream {
        Hasty(OutputStream packed) throws IOException {
            super(packed, BUFFER);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
