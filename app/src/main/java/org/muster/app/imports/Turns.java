package org.muster.app.imports;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.DeferredFileOutputStream;
import org.muster.command.imports.ImportLimits;
import org.muster.command.imports.Room;
import org.muster.command.imports.Upload;
import org.muster.storage.proof.ProofRefusal;

/** Lets one upload at a time into memory. It arrives on disk first, so a slow sender holds up nobody. */
final class Turns {
    private static final int MOST_WAITING = 32;
    private static final int SMALL_ENOUGH_FOR_MEMORY = 256 << 10;

    /** The bytes, and the text as it is decoded and then copied. */
    private static final int COPIES = 6;

    private final ImportLimits limits;
    private final Semaphore places = new Semaphore(MOST_WAITING);
    private final Lock turn = new ReentrantLock(true);

    Turns(ImportLimits limits) {
        this.limits = limits;
    }

    <T> T take(InputStream body, Function<Upload, T> work) throws IOException {
        if (!places.tryAcquire()) {
            drain(body);
            throw ProofRefusal.TOO_MANY_LONG_TASKS.refuse(MOST_WAITING);
        }
        DeferredFileOutputStream file = DeferredFileOutputStream.builder()
                .setThreshold(SMALL_ENOUGH_FOR_MEMORY)
                .setPrefix("muster-upload-")
                .get();
        try {
            try (file) {
                IOUtils.copyLarge(body, file, 0, limits.bytes() + 1L);
            }
            drain(body);
            limits.checkBytes(file.getByteCount());
            return inTurn(file, work);
        } finally {
            places.release();
            Path onDisk = file.getPath();
            if (onDisk != null) {
                Files.deleteIfExists(onDisk);
            }
        }
    }

    private <T> T inTurn(DeferredFileOutputStream file, Function<Upload, T> work) throws IOException {
        turn.lock();
        try {
            Room.require(COPIES * file.getByteCount());
            return work.apply(new Upload(bytesOf(file), limits));
        } finally {
            turn.unlock();
        }
    }

    private static byte[] bytesOf(DeferredFileOutputStream file) throws IOException {
        if (file.isInMemory()) {
            return file.getData();
        }
        // Not Files.readAllBytes, after which each thread would keep a native buffer of the file's size.
        try (InputStream in = new FileInputStream(file.getFile())) {
            return in.readAllBytes();
        }
    }

    /** A browser that is cut off while it still sends reports a lost connection, and never sees the refusal. */
    private void drain(InputStream body) throws IOException {
        IOUtils.skip(body, limits.unpackedBytes());
    }
}
