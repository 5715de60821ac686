package org.muster.storage.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.muster.storage.proof.Flaw;

/** The lines of one file in an archive, without their line feeds. It holds one at a time, and hashes all that it reads. */
final class Lines implements Iterator<byte[]> {
    /** More than the largest event that the default limits allow, and little enough for a small heap. */
    private static final int LONGEST = 48 << 20;

    private final String path;
    private final InputStream in;
    private final Tap tap = new Tap();
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;

    Lines(String path, InputStream in) {
        this.path = path;
        this.in = in;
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
            for (int at = start + length; at < end; at++) {
                if (buffer[at] == '\n') {
                    return take(at, at + 1);
                }
            }
            length = end - start;
        } while (fill());
        return take(end, end);
    }

    /** The file's size and hash, once every line has been read. */
    Manifest.Item item() {
        return tap.item(path);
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
        try {
            int count = in.read(buffer, end, buffer.length - end);
            if (count < 0) {
                return false;
            }
            tap.take(buffer, end, count);
            end += count;
            return true;
        } catch (IOException damaged) {
            throw Flaw.ARCHIVE_FILE_CHANGED.refuse(path);
        }
    }
}
