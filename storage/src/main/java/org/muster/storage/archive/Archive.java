package org.muster.storage.archive;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.muster.storage.StorageException;
import org.muster.storage.keys.Signer;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.Flaw;

/**
 * An archive on disk, none of which is believed until {@link ArchiveCheck} has passed it. Nothing is ever unpacked.
 * What cannot be read is thrown as a {@link Flaw}.
 */
public final class Archive implements AutoCloseable {
    /** Room for some 100,000 revisions. */
    private static final int LARGEST_MANIFEST = 32 << 20;

    private static final int LARGEST_KEY_OR_SIGNATURE = 4096;

    /** Most sheets fit, so each takes one read. */
    private static final ThreadLocal<byte[]> BUFFERS = ThreadLocal.withInitial(() -> new byte[1 << 16]);

    private final ZipFile zip;
    private final Manifest manifest;
    private final Signer signer;
    private final boolean signed;

    private Archive(ZipFile zip) {
        this.zip = zip;
        byte[] json = whole(Layout.MANIFEST, LARGEST_MANIFEST);
        this.manifest = Manifest.read(json);
        this.signer = Signer.fromPem(new String(whole(Layout.PUBLIC_KEY, LARGEST_KEY_OR_SIGNATURE), US_ASCII))
                .orElseThrow(() -> Flaw.ARCHIVE_FILE_CHANGED.refuse(Layout.PUBLIC_KEY));
        this.signed = signer.signed(json, whole(Layout.SIGNATURE, LARGEST_KEY_OR_SIGNATURE));
    }

    public static Archive open(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new StorageException(
                    "There is no readable file at " + file.toAbsolutePath() + "; name the archive's zip.");
        }
        try {
            ZipFile zip = new ZipFile(file.toFile(), UTF_8);
            try {
                return new Archive(zip);
            } catch (RuntimeException unreadable) {
                zip.close();
                throw unreadable;
            }
        } catch (IOException e) {
            throw Flaw.NOT_AN_ARCHIVE.refuse();
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    public Signer signer() {
        return signer;
    }

    public Iterable<byte[]> events() {
        return () -> lines(Layout.EVENTS);
    }

    public Iterable<Checkpoint> checkpoints() {
        return () -> StreamSupport.stream(
                        Spliterators.spliteratorUnknownSize(lines(Layout.CHECKPOINTS), Spliterator.ORDERED), false)
                .map(Archive::checkpointOf)
                .iterator();
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isManifestSigned() {
        return signed;
    }

    /** Every file's name, and twice if it is there twice. */
    List<String> paths() {
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .toList();
    }

    Lines lines(String path) {
        return new Lines(path, content(path));
    }

    /** Reads no further than the size in the manifest, whatever the file would unpack to. */
    void require(Manifest.Item expected) {
        Tap tap = new Tap();
        byte[] buffer = BUFFERS.get();
        try (InputStream in = content(expected.path())) {
            for (int count = in.read(buffer); count >= 0 && tap.bytes() <= expected.bytes(); count = in.read(buffer)) {
                tap.take(buffer, 0, count);
            }
        } catch (IOException damaged) {
            throw Flaw.ARCHIVE_FILE_CHANGED.refuse(expected.path());
        }
        if (!tap.item(expected.path()).equals(expected)) {
            throw Flaw.ARCHIVE_FILE_CHANGED.refuse(expected.path());
        }
    }

    private InputStream content(String path) {
        ZipEntry entry = zip.getEntry(path);
        if (entry == null) {
            throw Flaw.ARCHIVE_FILE_MISSING.refuse(path);
        }
        try {
            return zip.getInputStream(entry);
        } catch (IOException damaged) {
            throw Flaw.ARCHIVE_FILE_CHANGED.refuse(path);
        }
    }

    private byte[] whole(String path, int most) {
        try (InputStream in = content(path)) {
            byte[] bytes = in.readNBytes(most);
            if (in.read() >= 0) {
                throw Flaw.ARCHIVE_FILE_CHANGED.refuse(path);
            }
            return bytes;
        } catch (IOException damaged) {
            throw Flaw.ARCHIVE_FILE_CHANGED.refuse(path);
        }
    }

    private static Checkpoint checkpointOf(byte[] line) {
        Members json = Members.read(Layout.CHECKPOINTS, line);
        return json.whole(new Checkpoint(
                json.text("incident"),
                json.number("position"),
                json.text("hash"),
                json.time("time"),
                json.occasion("occasion"),
                json.text("key"),
                json.text("signature")));
    }
}
