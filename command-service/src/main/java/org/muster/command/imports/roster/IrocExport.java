package org.muster.command.imports.roster;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.Problems;
import org.muster.command.imports.Room;
import org.muster.command.imports.RowFault;
import org.muster.command.imports.Upload;
import org.muster.command.imports.XmlTables;
import org.muster.command.imports.table.Reading;
import org.muster.domain.input.Limits;
import org.muster.domain.table.Column;

/** The resources in an export from IROC, the ordering system of wildland fire in the United States. */
final class IrocExport {
    private static final List<Map.Entry<String, Column>> ELEMENTS = List.of(
            Map.entry("ReqNumber", Column.REQUEST_NUMBER),
            Map.entry("ResName", Column.IDENTIFIER),
            Map.entry("FilledCatalogItemCode", Column.TYPE),
            Map.entry("ResProvAgencyAbbrev", Column.AGENCY),
            Map.entry("ResProvUnitCode", Column.HOME_UNIT));

    private final Upload upload;
    private final Limits limits;
    private final Problems problems = new Problems();
    private final Listings listings = new Listings(problems);
    private final Map<String, Integer> lineOfRequest = new HashMap<>();
    private final Room room = new Room();
    private int rows;

    IrocExport(Upload upload, Limits limits) {
        this.upload = upload;
        this.limits = limits;
    }

    RosterFile read() {
        if (!XmlTables.read(upload.text(), "IncidentRequests", this::take)) {
            throw FileFault.NOT_AN_IROC_EXPORT.refuse();
        }
        room.requireForRows();
        List<Listing> resources =
                listings.resources().stream().map(IrocExport::ledByItself).toList();
        List<Reading.Heading> columns = IntStream.range(0, ELEMENTS.size())
                .mapToObj(index -> {
                    String column = ELEMENTS.get(index).getValue().toString();
                    return new Reading.Heading(index + 1, ELEMENTS.get(index).getKey(), column, column, "");
                })
                .toList();
        return new RosterFile(new Reading("iroc", upload.encoding(), columns, null), null, resources, problems);
    }

    private void take(XmlTables.TableRow row) {
        upload.limits().checkRows(++rows);
        String request = row.get("ReqID");
        Integer first = request.isEmpty() ? null : lineOfRequest.putIfAbsent(request, row.line());
        if (first != null) {
            problems.add(row.line(), RowFault.REPEATED_REQUEST_NUMBER, row.get("ReqNumber"), first);
            return;
        }
        Map<Column, String> cells = new EnumMap<>(Column.class);
        ELEMENTS.forEach(element -> cells.put(element.getValue(), fitted(row, element.getKey())));
        room.count(cells.values());
        listings.add(Listing.of(row.line(), cells, mayBeAPerson(row)).withKindOfNumber());
    }

    private String fitted(XmlTables.TableRow row, String element) {
        String text = row.get(element);
        if (text.length() <= limits.shortField()) {
            return text;
        }
        problems.add(row.line(), RowFault.CELL_TOO_LONG, element, limits.shortField());
        return "";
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
