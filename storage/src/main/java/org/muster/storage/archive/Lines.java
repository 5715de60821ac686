package org.muster.storage.archive;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.muster.storage.proof.Flaw;

/** The lines of one file in an archive, without their line feeds. It holds one at a time, and hashes all that it reads. */
final class Lines implements Iterator<byte[]> {
    /** More than the largest event that the default limits allow, and little enough for a small heap. */
    private static final int LONGEST = 48 << 20;

    private final String path;
    private final ReadAhead in;
    private byte[] buffer = new byte[1 << 16];
    /** The buffer up to its end, a character for each byte. Only a string can be searched many bytes at a time. */
    private String searchable = "";

    private int start;
    private int end;

    Lines(String path, InputStream in) {
        this.path = path;
        this.in = new ReadAhead(path, in);
    }

    @Override
    public boolean hasNext() {
        return start < end || fill();
    }

    @Override
    public byte[] next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        int length = 0;
        do {
            int feed = searchable.indexOf('\n', start + length);
            if (feed >= 0) {
                return take(feed, feed + 1);
            }
            length = end - start;
        } while (fill());
        return take(end, end);
    }

    /** The file's size and hash, once every line has been read. */
    Manifest.Item item() {
        return in.item();
    }

    private byte[] take(int upTo, int nextStart) {
        byte[] line = Arrays.copyOfRange(buffer, start, upTo);
        start = nextStart;
        return line;
    }

    private boolean fill() {
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, end - start);
            end -= start;
            start = 0;
        }
        if (end == LONGEST) {
            throw Flaw.ARCHIVE_FILE_CHANGED.refuse(path);
        }
        if (end == buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.min(2 * end, LONGEST));
        }
        int count = in.read(buffer, end, buffer.length - end);
        end += count;
        searchable = new String(buffer, 0, end, StandardCharsets.ISO_8859_1);
        return count > 0;
    }
}
