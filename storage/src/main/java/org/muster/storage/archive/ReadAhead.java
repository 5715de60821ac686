package org.muster.storage.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.muster.storage.proof.Flaw;

/** Unpacks and hashes a file one block ahead of its reader, on another core. One that is abandoned leaves no thread waiting. */
final class ReadAhead {
    private static final int BLOCK = 1 << 18;

    private static final Executor UNPACKERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "muster-unpack");
        thread.setDaemon(true);
        return thread;
    });

    private final String path;
    private final InputStream in;
    private final Tap tap = new Tap();
    private ByteBuffer current = ByteBuffer.allocate(BLOCK).limit(0);
    private CompletableFuture<ByteBuffer> next;

    ReadAhead(String path, InputStream in) {
        this.path = path;
        this.in = in;
        this.next = fetchInto(ByteBuffer.allocate(BLOCK));
    }

    /** How many bytes it gave, which is 0 only at the end. */
    int read(byte[] into, int from, int most) {
        if (!current.hasRemaining()) {
            ByteBuffer fetched = awaitNext();
            if (!fetched.hasRemaining()) {
                return 0;
            }
            next = fetchInto(current);
            current = fetched;
        }
        int count = Math.min(most, current.remaining());
        current.get(into, from, count);
        return count;
    }

    /** The file's size and hash, once all of it has been read. */
    Manifest.Item item() {
        return tap.item(path);
    }

    private ByteBuffer awaitNext() {
        try {
            return next.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof UncheckedIOException ? Flaw.ARCHIVE_FILE_CHANGED.refuse(path) : e;
        }
    }

    @SuppressWarnings("ByteBufferBackingArray") // Both are whole arrays of this class's own.
    private CompletableFuture<ByteBuffer> fetchInto(ByteBuffer spare) {
        byte[] block = spare.array();
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        int count = in.readNBytes(block, 0, block.length);
                        tap.take(block, 0, count);
                        return ByteBuffer.wrap(block, 0, count);
                    } catch (IOException damaged) {
                        throw new UncheckedIOException(damaged);
                    }
                },
                UNPACKERS);
    }
}
