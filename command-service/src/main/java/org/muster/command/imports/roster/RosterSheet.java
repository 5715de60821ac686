package org.muster.command.imports.roster;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.Problems;
import org.muster.command.imports.RowFault;
import org.muster.command.imports.Wording;
import org.muster.command.imports.sheet.DateOrder;
import org.muster.command.imports.sheet.DayColumns;
import org.muster.command.imports.sheet.Header;
import org.muster.command.imports.sheet.Line;
import org.muster.command.imports.sheet.Sheet;
import org.muster.command.imports.sheet.Vocabulary;
import org.muster.domain.input.PlainText;
import org.muster.domain.refusal.Refused;
import org.muster.domain.table.Column;

/** The resources in a sheet: block 5 of a list, an ICS 211 check-in list, or an export from e-ISuite. */
final class RosterSheet {
    private static final Vocabulary<RosterField> HEADINGS =
            Vocabulary.load(RosterSheet.class, "headings.properties", RosterField::valueOf);
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(grand |sub-?)?tota(l|ls|les|is)( gen?eral| personnel)?:?");

    /** What programs put around a cell to keep a spreadsheet from taking it for a formula or a number. */
    private static final Pattern GUARDED = Pattern.compile("(?s)'([=+@-].*)|=\"([^\"]*)\"");

    private final RosterReader reader;
    private final Problems problems = new Problems();
    private final DayColumns<RosterField> days;
    private final List<SheetRow> rows = new ArrayList<>();
    private int count;

    RosterSheet(RosterReader reader, DateOrder usual) {
        this.reader = reader;
        this.days = new DayColumns<>(usual, problems);
    }

    static int headerScore(Sheet sheet) {
        return header(sheet).map(Header::score).orElse(0);
    }

    RosterFile read(Sheet sheet, String format, String encoding) {
        Header<RosterField> header = header(sheet).orElseThrow(() -> withoutHeader(sheet));
        sheet.forEach(line -> {
            if (line.number() > header.line().number() && !header.isRepeatedBy(line)) {
                reader.fileLimits().checkRows(++count);
                take(line, header);
            }
        });
        Listings listings = new Listings(problems);
        rows.forEach(row -> listings.add(row.toListing()));
        List<Listing> resources = listings.resources();
        // An IROC export always lists a crew's people. Whoever made a sheet may expect an entry for each row.
        resources.stream()
                .filter(row -> !row.members().isEmpty())
                .forEach(row -> problems.add(
                        row.line(),
                        RowFault.MEMBERS_COUNTED,
                        row.number(),
                        row.members().size()));
        return new RosterFile(
                new RosterFile.Reading(format, encoding, headings(header), days.taken()), resources, problems);
    }

    private static Optional<Header<RosterField>> header(Sheet sheet) {
        Set<RosterField> keys = EnumSet.of(RosterField.IDENTIFIER, RosterField.REQUEST_NUMBER, RosterField.CHANNEL);
        Optional<Header<RosterField>> header = Header.find(sheet, HEADINGS, keys);
        if (header.filter(found -> found.columns().containsKey(RosterField.CHANNEL))
                .isPresent()) {
            throw FileFault.RADIO_PLAN_AS_ROSTER.refuse();
        }
        return header;
    }

    /** A broken quote at the very top hides the header, and reading the sheet then names the quote instead. */
    private static Refused withoutHeader(Sheet sheet) {
        if (sheet.top().isEmpty()) {
            sheet.forEach(line -> {
                throw FileFault.NO_KNOWN_HEADING.refuse();
            });
        }
        return FileFault.NO_KNOWN_HEADING.refuse();
    }

    private void take(Line line, Header<RosterField> header) {
        if (!line.isBlankFrom(header.width())) {
            problems.add(line.number(), RowFault.EXTRA_CELLS);
            return;
        }
        if (hasOnlyAHeadCount(line, header)) {
            return;
        }
        Map<RosterField, String> cells = new EnumMap<>(RosterField.class);
        for (RosterField field : RosterField.values()) {
            String cell = header.cell(line, field);
            if (!cell.isEmpty()) {
                cells.put(field, reader.fitted(line.number(), header.heading(field), tidy(field, cell), problems));
            }
        }
        String label =
                cells.getOrDefault(RosterField.REQUEST_NUMBER, "") + cells.getOrDefault(RosterField.IDENTIFIER, "");
        if (TOTAL.matcher(label).matches()) {
            problems.add(line.number(), RowFault.TOTAL_ROW, label);
            return;
        }
        cells.forEach((field, cell) -> {
            if (field.isDay()) {
                days.observe(field, cell);
            }
        });
        rows.add(new SheetRow(line.number(), cells, days, problems));
    }

    /** Some programs leave a head count in every blank row. */
    private static boolean hasOnlyAHeadCount(Line line, Header<RosterField> header) {
        int persons = header.columns().getOrDefault(RosterField.PERSONS, -1);
        return SheetRow.whole(line.cell(Math.max(persons, 0))).isPresent()
                && IntStream.range(0, line.cells().size())
                        .allMatch(i -> i == persons || PlainText.isBlank(line.cell(i)));
    }

    private static String tidy(RosterField field, String cell) {
        String bare = GUARDED.matcher(cell).matches() ? GUARDED.matcher(cell).replaceFirst("$1$2") : cell;
        return field == RosterField.NOTES || field == RosterField.CONTACT
                ? Wording.tidyLines(bare)
                : Wording.tidy(bare);
    }

    private static List<RosterFile.Heading> headings(Header<RosterField> header) {
        Map<Integer, @Nullable Column> fed = new HashMap<>();
        header.columns().forEach((field, index) -> fed.put(index, field.feeds()));
        return IntStream.range(0, header.width())
                .mapToObj(index ->
                        new RosterFile.Heading(Wording.tidy(header.line().cell(index)), fed.get(index)))
                .filter(heading -> !heading.heading().isEmpty())
                .toList();
    }
}
