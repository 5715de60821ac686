package org.muster.command.imports.sheet;

import java.io.IOException;
import java.io.StringReader;
import org.muster.command.imports.FileFault;

/** Stops a row of millions of cells before the parser, which holds a whole row, fills the memory with it. */
final class RowBoundedReader extends StringReader {
    private static final int ROW_CHARACTERS = 500_000;

    private int line = 1;
    private int characters;

    RowBoundedReader(String text) {
        super(text);
    }

    void startRow(int firstLine) {
        line = firstLine;
        characters = 0;
    }

    /** The line on which the row that is being read starts. */
    int line() {
        return line;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (characters > ROW_CHARACTERS) {
            throw FileFault.FILE_ROW_TOO_LONG.refuse(line, ROW_CHARACTERS);
        }
        int read = super.read(buffer, offset, length);
        characters += read;
        return read;
    }
}
