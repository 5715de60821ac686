package org.muster.command.imports.channels;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.Problems;
import org.muster.command.imports.RowFault;
import org.muster.command.imports.Upload;
import org.muster.command.imports.table.Choices;
import org.muster.command.imports.table.Grid;
import org.muster.command.imports.table.GridRow;
import org.muster.command.imports.table.Layout;
import org.muster.command.imports.table.Reading;
import org.muster.domain.input.Limits;
import org.muster.domain.input.PlainText;
import org.muster.domain.matching.Merged;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.radio.channels.ChannelMerge;
import org.muster.domain.radio.channels.ImportChannels;
import org.muster.domain.table.Column;

/** What a file says of radio channels, before it meets any plan. */
public final class ChannelsFile {
    private static final Layout<ChannelField> LAYOUT = Layout.of(
            ChannelField.class,
            Set.of(ChannelField.NAME, ChannelField.RX_FREQUENCY, ChannelField.FREQUENCY),
            FileFault.NO_CHANNEL_HEADING,
            Map.of(ChannelField.RESOURCE, FileFault.ROSTER_AS_RADIO_PLAN));

    /** What seems meant as a frequency but is none in megahertz, as a slip of the hand or of a spreadsheet leaves it. */
    private static final Pattern ODD_FREQUENCY = Pattern.compile(
            "(?![0-9]{1,4}\\.[0-9]+( [NW])?$)([0-9][0-9.,' ]{4,}+[NWnw]?|.*[0-9]{2}[.,][0-9]{2}.*|NaN)");

    private final Grid<ChannelField> grid;
    private final Problems problems = new Problems();
    private final List<Map<Column, String>> rows = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();

    /** Reads the file, or refuses it and says why. */
    public ChannelsFile(Upload upload, Choices choices, Limits limits) {
        grid = new Grid<>(upload, LAYOUT, choices);
        grid.forEach(limits, problems, this::take);
        // CHIRP writes every column, and a row that stops before its Duplex or Tone would read as another channel.
        if (ChannelRow.isChirp(grid) && problems.has(RowFault.SHORT_LAST_ROW)) {
            throw FileFault.DAMAGED_FILE.refuse("CHIRP");
        }
    }

    /** The command that imports the file, under a name for the history. */
    public ImportChannels command(String name) {
        return new ImportChannels(name, rows);
    }

    /** What importing the file into this plan does. */
    public ChannelsReport report(RadioPlan plan, @Nullable Long position) {
        Reading reading = grid.reading();
        List<Merged> merged = ChannelMerge.of(plan, rows);
        return new ChannelsReport(
                ChannelRow.isChirp(grid) ? "chirp" : reading.format(),
                reading.encoding(),
                IntStream.range(0, merged.size())
                        .mapToObj(index -> ChannelsReport.channel(lines.get(index), merged.get(index)))
                        .toList(),
                reading.columns(),
                reading.table(),
                problems.byLine(),
                position);
    }

    private void take(GridRow<ChannelField> row) {
        try {
            keep(row.line(), new ChannelRow(grid, row).cells());
        } catch (ChirpRow.Untunable cell) {
            problems.add(row.line(), RowFault.UNTUNABLE_CHANNEL, row.written(cell.field()), grid.heading(cell.field()));
        }
    }

    private void keep(int line, Map<Column, String> cells) {
        List<String> frequencies =
                List.of(cells.getOrDefault(Column.RX_FREQUENCY, ""), cells.getOrDefault(Column.TX_FREQUENCY, ""));
        // A row of units under the headings has "MHz" there, and no name.
        if (PlainText.isBlank(cells.getOrDefault(Column.NAME, ""))
                && String.join("", frequencies).chars().noneMatch(Character::isDigit)) {
            problems.add(line, RowFault.NO_CHANNEL);
            return;
        }
        frequencies.stream()
                .distinct()
                .filter(ODD_FREQUENCY.asMatchPredicate())
                .forEach(odd -> problems.add(line, RowFault.ODD_FREQUENCY, odd));
        rows.add(cells);
        lines.add(line);
    }
}
