package org.muster.storage.archive;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.muster.storage.keys.ServerKey;
import org.muster.storage.log.StoredJson;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.Progress;

/**
 * Streams an archive, one file after another, and signs the manifest last. One that fails halfway is never finished, so
 * what has been written is not even a zip.
 */
public final class ArchiveWriter {
    /** Writes one file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final int BUFFER = 1 << 16;

    private final OutputStream sink;
    private final ZipOutputStream zip;
    private final Checkpoint end;
    private final List<Manifest.Item> files = new ArrayList<>();

    /** @param end the checkpoint that was signed for this export */
    public ArchiveWriter(OutputStream out, Checkpoint end) {
        this.sink = new BufferedOutputStream(out, BUFFER);
        this.zip = new ZipOutputStream(sink, UTF_8);
        this.end = end;
    }

    public void events(Iterable<byte[]> lines, Progress progress) throws IOException {
        file(Layout.EVENTS, out -> {
            long written = 0;
            for (byte[] line : lines) {
                out.write(line);
                out.write('\n');
                progress.at(Progress.Stage.EVENTS, ++written, end.position());
            }
        });
    }

    public void checkpoints(Iterable<Checkpoint> checkpoints) throws IOException {
        file(Layout.CHECKPOINTS, out -> {
            for (Checkpoint checkpoint : checkpoints) {
                out.write(StoredJson.MAPPER.writeValueAsBytes(checkpoint));
                out.write('\n');
            }
        });
    }

    public void file(String path, Content content) throws IOException {
        add(new ZipEntry(path), content);
    }

    /** For a file that is compressed already, such as a PDF. Stored as it is, it is also quicker to check. */
    public void packedFile(String path, byte[] bytes) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        ZipEntry entry = new ZipEntry(path);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(bytes.length);
        entry.setCrc(crc.getValue());
        add(entry, out -> out.write(bytes));
    }

    /** Adds the public key and the signed manifest, and ends the zip. The stream stays open. */
    public Manifest finish(String name, ServerKey key) throws IOException {
        file(Layout.PUBLIC_KEY, out -> out.write(key.signer().pem().getBytes(US_ASCII)));
        Manifest manifest = new Manifest(
                Manifest.FORMAT, end.incident(), name, end.position(), end.hash(), end.time(), List.copyOf(files));
        byte[] json = StoredJson.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest);
        file(Layout.MANIFEST, out -> out.write(json));
        file(Layout.SIGNATURE, out -> out.write(key.sign(json)));
        zip.finish();
        sink.flush();
        return manifest;
    }

    private void add(ZipEntry entry, Content content) throws IOException {
        entry.setTime(end.time().toEpochMilli());
        zip.putNextEntry(entry);
        Tap tap = new Tap();
        OutputStream out = new BufferedOutputStream(tapped(tap), BUFFER);
        content.writeTo(out);
        out.flush();
        zip.closeEntry();
        files.add(tap.item(entry.getName()));
    }

    /** Closing it does nothing, so a file's writer cannot close the zip. */
    private OutputStream tapped(Tap tap) {
        return new OutputStream() {
            @Override
            public void write(int one) throws IOException {
                write(new byte[] {(byte) one}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int count) throws IOException {
                tap.take(bytes, from, count);
                zip.write(bytes, from, count);
            }
        };
    }
}
