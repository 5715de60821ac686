package org.muster.command.imports;

/** The most bytes in a file, and the most rows. */
public record ImportLimits(int bytes, int rows) {
    public static final ImportLimits DEFAULT = new ImportLimits(25 * 1024 * 1024, 100_000);

    /** The most that a compressed file may unpack to. */
    public long unpackedBytes() {
        return 10L * bytes;
    }

    public void checkBytes(long count) {
        if (count > bytes) {
            throw FileFault.FILE_TOO_LARGE.refuse(bytes);
        }
    }

    public void checkRows(int count) {
        if (count > rows) {
            throw FileFault.TOO_MANY_FILE_ROWS.refuse(rows);
        }
    }
}
