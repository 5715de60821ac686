package org.muster.command.imports.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.ImportLimits;
import org.muster.command.imports.sheet.Line;

/** Gathers a sheet's cells into lines. */
final class SheetCells {
    /** Far more than a table has. A cell beyond is a stray, and a row that reached it would be mostly air. */
    private static final int MOST_COLUMNS = 256;

    /** An export cuts a text that no cell can hold into pieces of this length, each ending in this sign. */
    private static final int PIECE = 32_000;

    private static final String CONTINUED = "⤵";

    private final Consumer<Line> reader;
    private final BooleanSupplier wanted;
    private final long mostCharacters;
    private List<String> cells = new ArrayList<>();
    private int firstRow;
    private int row = -1;
    private long characters;
    private boolean full;

    SheetCells(ImportLimits limits, Consumer<Line> reader, BooleanSupplier wanted) {
        this.reader = reader;
        this.wanted = wanted;
        this.mostCharacters = limits.unpackedBytes() / 5;
    }

    boolean isFull() {
        return full;
    }

    /** Rows and columns count from 0. */
    void put(int atRow, int column, String text) {
        if (atRow < row) {
            throw new IllegalStateException("The rows are out of order");
        }
        // Any number of cells can point at one long shared string.
        characters += text.length();
        if (characters > mostCharacters) {
            throw FileFault.UNPACKS_TOO_LARGE.refuse(mostCharacters);
        }
        if (atRow > row && !(atRow == row + 1 && cells.stream().anyMatch(SheetCells::isContinued))) {
            end();
            firstRow = atRow;
        }
        row = atRow;
        if (!text.isEmpty() && column < MOST_COLUMNS && !full) {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            String before = cells.get(column);
            cells.set(
                    column,
                    isContinued(before) ? before.substring(0, before.length() - CONTINUED.length()) + text : text);
        }
    }

    void end() {
        Line line = new Line(firstRow + 1, cells);
        cells = new ArrayList<>();
        if (!line.isBlankFrom(0)) {
            reader.accept(line);
            full = !wanted.getAsBoolean();
        }
    }

    private static boolean isContinued(String cell) {
        return cell.length() > PIECE && cell.endsWith(CONTINUED);
    }
}
