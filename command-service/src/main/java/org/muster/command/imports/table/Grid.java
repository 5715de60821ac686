package org.muster.command.imports.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.Problems;
import org.muster.command.imports.Room;
import org.muster.command.imports.RowFault;
import org.muster.command.imports.Upload;
import org.muster.command.imports.Wording;
import org.muster.command.imports.sheet.Header;
import org.muster.command.imports.sheet.Line;
import org.muster.domain.input.Limits;

/** The table in a file of CSV, pasted cells, XLSX or XLS. Any other kind of file is refused. */
public final class Grid<F extends Enum<F> & Field> {
    private static final int SHOWN_COLUMNS = 256;
    private static final int SHOWN_LINES = 12;

    private final Upload upload;
    private final Layout<F> layout;
    private final Finding<F> finding;
    private final Header<F> header;

    public Grid(Upload upload, Layout<F> layout, Choices choices) {
        this.upload = upload;
        this.layout = layout;
        this.finding = Finding.in(upload, layout, choices);
        this.header = finding.header();
    }

    public boolean has(F field) {
        return header.columns().containsKey(field);
    }

    /** The field's heading as the file has it. */
    public String heading(F field) {
        return CellReader.heading(header, field);
    }

    /** Hands over each row of the table in order, and adds a problem for each that it does not. */
    public void forEach(Limits limits, Problems problems, Consumer<GridRow<F>> reader) {
        int headerLine = Math.max(1, header.line().number());
        finding.rivals().forEach(sheet -> problems.add(headerLine, RowFault.OTHER_SHEET, sheet));
        if (!header.hasAny(layout.keys())) {
            problems.add(headerLine, RowFault.NO_NAMING_COLUMN);
            return;
        }
        CellReader<F> cells = new CellReader<>(layout.fields(), header, limits, problems);
        Body body = new Body(upload, header, layout.headings(), problems);
        Room room = new Room();
        finding.sheet().forEach(line -> {
            if (body.takes(line)) {
                GridRow<F> row = cells.of(line);
                room.count(row.cells().values());
                reader.accept(row);
            }
        });
        body.end();
        room.requireForRows();
    }

    public Reading reading() {
        List<Line> top = finding.sheet().top();
        List<Line> body = top.stream()
                .filter(line -> line.number() > header.line().number())
                .toList();
        int width = body.stream().mapToInt(line -> line.cells().size()).reduce(header.width(), Math::max);
        Map<Integer, F> fields = new HashMap<>();
        header.columns().forEach((field, index) -> fields.put(index, field));
        List<Reading.Heading> columns = IntStream.range(0, Math.min(width, SHOWN_COLUMNS))
                .mapToObj(index -> heading(index, fields.get(index), body))
                .filter(column ->
                        !column.heading().isEmpty() || !column.example().isEmpty())
                .toList();
        List<Reading.FirstLine> firstLines = top.stream()
                .filter(line -> line.number() <= header.line().number() + SHOWN_LINES || line.equals(top.get(0)))
                .map(line -> new Reading.FirstLine(
                        line.number(),
                        shown(line.cells().stream()
                                .filter(cell -> !cell.isBlank())
                                .collect(Collectors.joining(" · ")))))
                .toList();
        return new Reading(
                upload.kind().name().toLowerCase(Locale.ROOT),
                upload.encoding(),
                columns,
                new Reading.Placement(
                        finding.sheet().name(), finding.sheets(), header.line().number(), firstLines));
    }

    private Reading.Heading heading(int index, @Nullable F field, List<Line> body) {
        String example = body.stream()
                .map(line -> line.cell(index))
                .filter(cell -> !cell.isBlank())
                .findFirst()
                .orElse("");
        return new Reading.Heading(
                index + 1,
                shown(header.line().cell(index)),
                field == null ? null : field.spelling(),
                field == null ? null : field.column(),
                shown(CellReader.unguarded(example)));
    }

    private static String shown(String text) {
        return Wording.shortened(Wording.tidy(text));
    }
}
