package org.muster.command.imports.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.Upload;
import org.muster.command.imports.sheet.DelimitedText;
import org.muster.command.imports.sheet.Header;
import org.muster.command.imports.sheet.Sheet;
import org.muster.command.imports.workbook.Workbooks;
import org.muster.domain.refusal.Cause;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refused;

/** The sheet of a file that has the table, and its header. Other sheets with such a table are its rivals. */
record Finding<F extends Enum<F> & Field>(Sheet sheet, Header<F> header, List<String> sheets, List<String> rivals) {
    static <F extends Enum<F> & Field> Finding<F> in(Upload upload, Layout<F> layout, Choices choices) {
        List<Sheet> all = switch (upload.kind()) {
            case XLSX, XLS -> Workbooks.sheetsOf(upload);
            case CSV -> List.of(DelimitedText.of(upload.text(), sheet -> fit(sheet, layout, choices)));
            default -> throw upload.unsupported();
        };
        List<String> names =
                all.stream().map(Sheet::name).filter(name -> !name.isEmpty()).toList();
        List<Sheet> open = all.stream()
                .filter(sheet -> choices.sheet() == null || sheet.name().equals(choices.sheet()))
                .toList();
        if (open.isEmpty() && choices.sheet() != null) {
            throw Reason.INVALID_CHOICE.refuse("sheet", choices.sheet(), String.join(", ", names));
        }
        List<Finding<F>> found = open.stream()
                .flatMap(sheet ->
                        header(sheet, layout, choices)
                                .map(header -> new Finding<>(sheet, header, names, List.of()))
                                .stream())
                .filter(finding -> choices.header() != null
                        || layout.strangerIn(finding.header()).isEmpty())
                .toList();
        // Of sheets with as many known headings, the first that has rows.
        Finding<F> best = found.stream()
                .max(Comparator.<Finding<F>, Boolean>comparing(Finding::hasRows)
                        .thenComparing(finding -> finding.header().columns().size()))
                .orElseThrow(() -> whyNone(open, layout));
        List<String> rivals = found.stream()
                .filter(other ->
                        !other.equals(best) && other.hasRows() && other.header().hasAny(layout.keys()))
                .map(other -> other.sheet().name())
                .toList();
        return new Finding<>(best.sheet(), chosen(best.header(), layout, choices), names, rivals);
    }

    private boolean hasRows() {
        return sheet.top().stream()
                .anyMatch(line -> line.number() > header.line().number());
    }

    /** Once the user maps columns, a file needs no known heading: its first line is taken for them. */
    private static <F extends Enum<F> & Field> Optional<Header<F>> header(
            Sheet sheet, Layout<F> layout, Choices choices) {
        if (choices.header() != null) {
            return Optional.of(Header.at(choices.header(), sheet, layout.headings()));
        }
        return layout.headerOf(sheet)
                .or(() -> sheet.top().stream()
                        .findFirst()
                        .filter(first -> !choices.columns().isEmpty())
                        .map(first -> Header.at(first.number(), sheet, layout.headings())));
    }

    private static <F extends Enum<F> & Field> Header<F> chosen(Header<F> found, Layout<F> layout, Choices choices) {
        Header<F> header = found;
        for (Map.Entry<Integer, String> choice : new TreeMap<>(choices.columns()).entrySet()) {
            header = header.with(
                    choice.getKey() - 1, choice.getValue().isEmpty() ? null : layout.field(choice.getValue()));
        }
        return header;
    }

    /** How well a separator suits a text: by the header that it finds, or else by the cells that it gives every line. */
    private static <F extends Enum<F> & Field> int fit(Sheet sheet, Layout<F> layout, Choices choices) {
        Optional<Header<F>> known = layout.headerOf(sheet);
        if (known.isPresent() || choices.equals(Choices.NONE)) {
            return known.map(Header::score).orElse(0);
        }
        int[] widths = sheet.top().stream()
                .mapToInt(line -> line.cells().size())
                .sorted()
                .toArray();
        return widths.length == 0 ? 0 : Math.min(widths[widths.length / 2], 999);
    }

    private static <F extends Enum<F> & Field> Refused whyNone(List<Sheet> sheets, Layout<F> layout) {
        Cause cause = sheets.stream()
                .flatMap(sheet -> layout.headerOf(sheet).flatMap(layout::strangerIn).stream())
                .findFirst()
                .orElse(layout.unknown());
        if (sheets.stream().anyMatch(sheet -> !sheet.top().isEmpty())) {
            return cause.refuse();
        }
        // A broken quote at the very top hides the header, and reading the sheet then names the quote instead.
        sheets.forEach(sheet -> sheet.forEach(line -> {
            throw cause.refuse();
        }));
        return FileFault.EMPTY_FILE.refuse();
    }
}
