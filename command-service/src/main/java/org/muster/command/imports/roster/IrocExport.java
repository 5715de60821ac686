package org.muster.command.imports.roster;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.Problems;
import org.muster.command.imports.RowFault;
import org.muster.command.imports.XmlTables;
import org.muster.domain.table.Column;

/** The resources in an export from IROC, the ordering system of wildland fire in the United States. */
final class IrocExport {
    private static final List<Map.Entry<String, Column>> ELEMENTS = List.of(
            Map.entry("ReqNumber", Column.REQUEST_NUMBER),
            Map.entry("ResName", Column.IDENTIFIER),
            Map.entry("FilledCatalogItemCode", Column.TYPE),
            Map.entry("ResProvAgencyAbbrev", Column.AGENCY),
            Map.entry("ResProvUnitCode", Column.HOME_UNIT));

    private final RosterReader reader;
    private final Problems problems = new Problems();
    private final Listings listings = new Listings(problems);
    private final Map<String, Integer> lineOfRequest = new HashMap<>();
    private int rows;

    IrocExport(RosterReader reader) {
        this.reader = reader;
    }

    RosterFile read(String xml, String encoding) {
        if (!XmlTables.read(xml, "IncidentRequests", this::take)) {
            throw FileFault.NOT_AN_IROC_EXPORT.refuse();
        }
        List<Listing> resources =
                listings.resources().stream().map(IrocExport::ledByItself).toList();
        List<RosterFile.Heading> columns = ELEMENTS.stream()
                .map(element -> new RosterFile.Heading(element.getKey(), element.getValue()))
                .toList();
        return new RosterFile(new RosterFile.Reading("iroc", encoding, columns, null), resources, problems);
    }

    private void take(XmlTables.TableRow row) {
        reader.fileLimits().checkRows(++rows);
        String request = row.get("ReqID");
        Integer first = request.isEmpty() ? null : lineOfRequest.putIfAbsent(request, row.line());
        if (first != null) {
            problems.add(row.line(), RowFault.REPEATED_REQUEST_NUMBER, row.get("ReqNumber"), first);
            return;
        }
        Map<Column, String> cells = new EnumMap<>(Column.class);
        ELEMENTS.forEach(element -> cells.put(
                element.getValue(), reader.fitted(row.line(), element.getKey(), row.get(element.getKey()), problems)));
        listings.add(Listing.of(row.line(), cells, mayBeAPerson(row)));
    }

    /** Modules and teams are ordered as overhead too, in the category Groups. */
    private static boolean mayBeAPerson(XmlTables.TableRow row) {
        String catalog = row.get("ReqCatalogName");
        boolean overhead = catalog.isEmpty() || catalog.equalsIgnoreCase("Overhead");
        return !row.get("LastName").isEmpty()
                || (overhead && !row.get("ReqCategoryName").equalsIgnoreCase("Groups"));
    }

    private static Listing ledByItself(Listing row) {
        return row.mayBeAPerson() && row.get(Column.KIND).equals("overhead")
                ? row.orElse(Column.PERSONS, "1").orElse(Column.LEADER, row.get(Column.IDENTIFIER))
                : row;
    }
}
