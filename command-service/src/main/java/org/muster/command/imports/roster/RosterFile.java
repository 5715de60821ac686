package org.muster.command.imports.roster;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.Problem;
import org.muster.command.imports.Problems;
import org.muster.command.imports.sheet.DateOrder;
import org.muster.command.imports.table.Reading;
import org.muster.domain.form.Form;
import org.muster.domain.matching.Merged;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.checkin.ImportRoster;
import org.muster.domain.roster.checkin.RosterMerge;
import org.muster.domain.table.Column;

/** What a file says, before it meets any roster. */
public final class RosterFile {
    private final Reading reading;
    private final @Nullable DateOrder dateOrder;
    private final List<Listing> resources;
    private final List<Problem> problems;

    /** The order is null unless some date could have been read in either. */
    RosterFile(Reading reading, @Nullable DateOrder dateOrder, List<Listing> resources, Problems problems) {
        this.reading = reading;
        this.dateOrder = dateOrder;
        this.resources = resources;
        this.problems = problems.byLine();
    }

    /** The command that imports the file, under a name for the history. */
    public ImportRoster command(String name) {
        return new ImportRoster(name, rows());
    }

    /** What importing the file into this roster would do. */
    public RosterReport preview(Roster roster, Form form) {
        List<Merged> merged = RosterMerge.of(roster, rows(), form);
        return new RosterReport(
                reading.format(),
                reading.encoding(),
                // Made one at a time as they are sent: all of a large file's at once would outweigh the roster.
                new AbstractList<>() {
                    @Override
                    public Map<String, @Nullable Object> get(int index) {
                        return RosterReport.resource(resources.get(index), merged.get(index));
                    }

                    @Override
                    public int size() {
                        return merged.size();
                    }
                },
                reading.columns(),
                reading.table(),
                problems,
                dateOrder,
                null);
    }

    private List<Map<Column, String>> rows() {
        return resources.stream().map(Listing::cells).toList();
    }
}
