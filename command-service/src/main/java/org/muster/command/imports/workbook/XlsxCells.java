package org.muster.command.imports.workbook;

import static java.util.Objects.requireNonNullElse;

import org.apache.poi.ss.util.CellAddress;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/**
 * Reads a sheet's cells. POI's own handler would round a number to its format, pass over a string that is missing, and
 * lose its place in a row whose cells do not state theirs.
 */
final class XlsxCells extends XlsxText {
    private final XlsxOutline outline;
    private final XlsxStrings strings;
    private final SheetCells cells;
    private int row = -1;
    private int column;
    private int style;
    private String type = "n";

    XlsxCells(XlsxOutline outline, XlsxStrings strings, SheetCells cells) {
        this.outline = outline;
        this.strings = strings;
        this.cells = cells;
    }

    @Override
    void open(String element, Attributes attributes) throws SAXException {
        String place = attributes.getValue("r");
        if (element.equals("row")) {
            if (cells.isFull()) {
                throw new PartParser.Enough();
            }
            row = place == null ? row + 1 : Integer.parseInt(place) - 1;
            column = -1;
        } else if (element.equals("c")) {
            column = place == null ? column + 1 : new CellAddress(place).getColumn();
            style = Integer.parseInt(requireNonNullElse(attributes.getValue("s"), "0"));
            type = requireNonNullElse(attributes.getValue("t"), "n");
        }
    }

    @Override
    void close(String element) {
        String stored = element.equals("c") ? take() : "";
        if (!stored.isEmpty()) {
            cells.put(row, column, text(stored));
        }
    }

    /** Formulas are never worked out: the file has what each last came to. */
    private String text(String stored) {
        return switch (type) {
            case "n" -> outline.text(Double.parseDouble(stored), style);
            case "s" -> strings.get(Integer.parseInt(stored.strip()));
            case "b" -> stored.equals("0") ? "FALSE" : "TRUE";
            default -> stored;
        };
    }
}
