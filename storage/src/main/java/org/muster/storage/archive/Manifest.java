package org.muster.storage.archive;

import java.time.Instant;
import java.util.List;
import org.muster.storage.proof.Flaw;

/** What an archive's signature covers: the end of the log, and every file but the manifest and that signature. */
public record Manifest(
        int format, String incident, String name, long position, String hash, Instant exported, List<Item> files) {
    static final int FORMAT = 1;

    /** One file, with its size and hash as unpacked. */
    public record Item(String path, long bytes, String sha256) {}

    static Manifest read(byte[] bytes) {
        Members json = Members.read(Layout.MANIFEST, bytes);
        // This is all that every format's manifest is sure to have.
        long format = json.number("format");
        if (format > FORMAT) {
            throw Flaw.ARCHIVE_TOO_NEW.refuse(format);
        }
        return json.whole(new Manifest(
                (int) format,
                json.text("incident"),
                json.text("name"),
                json.number("position"),
                json.text("hash"),
                json.time("exported"),
                json.objects("files").stream()
                        .map(file -> file.whole(new Item(file.text("path"), file.number("bytes"), file.text("sha256"))))
                        .toList()));
    }
}
