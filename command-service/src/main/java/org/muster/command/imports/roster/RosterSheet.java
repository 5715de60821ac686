package org.muster.command.imports.roster;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.Problems;
import org.muster.command.imports.RowFault;
import org.muster.command.imports.Upload;
import org.muster.command.imports.Wording;
import org.muster.command.imports.sheet.DateOrder;
import org.muster.command.imports.sheet.DayColumns;
import org.muster.command.imports.sheet.WrittenCount;
import org.muster.command.imports.table.Choices;
import org.muster.command.imports.table.Grid;
import org.muster.command.imports.table.GridRow;
import org.muster.command.imports.table.Layout;
import org.muster.domain.input.Limits;

/** The resources in a sheet: block 5 of a list, an ICS 211 check-in list, or an export from e-ISuite or from Muster. */
final class RosterSheet {
    private static final Layout<RosterField> LAYOUT = Layout.of(
            RosterField.class,
            Set.of(RosterField.IDENTIFIER, RosterField.REQUEST_NUMBER),
            FileFault.NO_KNOWN_HEADING,
            Map.of(RosterField.CHANNEL, FileFault.RADIO_PLAN_AS_ROSTER));
    private static final Set<RosterField> EXPORTED =
            EnumSet.range(RosterField.REQUEST_NUMBER, RosterField.LAST_WORK_DAY);

    private final Grid<RosterField> grid;
    private final Problems problems = new Problems();
    private final DayColumns<RosterField> days;
    private final List<SheetRow> rows = new ArrayList<>();

    RosterSheet(Upload upload, Choices choices, DateOrder usual) {
        this.grid = new Grid<>(upload, LAYOUT, choices);
        this.days = new DayColumns<>(usual, choices.dateOrder(), problems);
    }

    RosterFile read(Limits limits) {
        grid.forEach(limits, problems, this::take);
        // A sheet with every column of the roster is an export, in which each row is an entry as it stands.
        boolean exported = EXPORTED.stream().allMatch(grid::has);
        Listings listings = new Listings(problems);
        rows.forEach(row -> listings.add(row.toListing(exported)));
        List<Listing> resources = exported ? listings.unfolded() : listings.resources();
        // An IROC export always lists a crew's people. Whoever made a sheet may expect an entry for each row.
        resources.stream()
                .filter(row -> !row.members().isEmpty())
                .forEach(row -> problems.add(
                        row.line(),
                        RowFault.MEMBERS_COUNTED,
                        row.number(),
                        row.members().size()));
        return new RosterFile(grid.reading(), days.taken(), resources, problems);
    }

    private void take(GridRow<RosterField> row) {
        // Some programs leave a head count in every blank row.
        if (row.hasOnly(RosterField.PERSONS)
                && WrittenCount.of(row.get(RosterField.PERSONS)).isPresent()) {
            return;
        }
        String label = row.get(RosterField.REQUEST_NUMBER) + row.get(RosterField.IDENTIFIER);
        if (Wording.isTotal(label)) {
            problems.add(row.line(), RowFault.TOTAL_ROW, label);
            return;
        }
        row.cells().forEach((field, cell) -> {
            if (field.isDay()) {
                days.observe(field, cell);
            }
        });
        rows.add(new SheetRow(row.line(), row.cells(), days, problems));
    }
}
