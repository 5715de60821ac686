package org.muster.command.imports.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.muster.command.imports.Upload;
import org.muster.command.imports.sheet.Line;
import org.muster.command.imports.sheet.Sheet;

/** One sheet of a workbook, whose line numbers are its row numbers. */
final class BookSheet implements Sheet {
    private static final int TOP_CELLS = 20_000;

    private final Upload upload;
    private final Book.Tab tab;
    private final List<Line> top;

    BookSheet(Upload upload, Book.Tab tab) {
        this.upload = upload;
        this.tab = tab;
        this.top = lines(TOP_LINES, TOP_CELLS);
    }

    @Override
    public String name() {
        return tab.name();
    }

    @Override
    public List<Line> top() {
        return top;
    }

    @Override
    public void forEach(Consumer<Line> reader) {
        read(new SheetCells(upload.limits(), reader, () -> true));
    }

    private List<Line> lines(int mostLines, int mostCells) {
        List<Line> lines = new ArrayList<>();
        read(new SheetCells(
                upload.limits(),
                lines::add,
                () -> lines.size() < mostLines
                        && lines.stream().mapToInt(line -> line.cells().size()).sum() < mostCells));
        return List.copyOf(lines);
    }

    private void read(SheetCells cells) {
        Workbooks.reading(upload, () -> {
            tab.source().read(cells);
            cells.end();
            return cells;
        });
    }
}
