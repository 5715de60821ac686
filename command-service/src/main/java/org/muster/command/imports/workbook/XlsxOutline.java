package org.muster.command.imports.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What a workbook's own part and its styles say about reading its cells. POI's model of these is a tree, which for the
 * bloated styles of a much-copied workbook takes seconds and hundreds of megabytes.
 */
final class XlsxOutline extends DefaultHandler {
    record Listed(String name, String relationship) {}

    private final List<Listed> sheets = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private NumberText numbers = new NumberText(false);
    private String section = "";

    List<Listed> visibleSheets() {
        return sheets;
    }

    String text(double number, int style) {
        int format = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        return numbers.of(number, format, formats.getOrDefault(format, BuiltinFormats.getBuiltinFormat(format)));
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) {
        switch (name) {
            case "workbookPr" -> {
                if (List.of("1", "true").contains(value(attributes, "date1904", ""))) {
                    numbers = new NumberText(true);
                }
            }
            case "sheet" -> {
                if (value(attributes, "state", "visible").equals("visible")) {
                    sheets.add(new Listed(value(attributes, "name", ""), value(attributes, "id", "")));
                }
            }
            case "numFmts", "cellStyleXfs", "cellXfs", "dxfs" -> section = name;
            case "numFmt" -> {
                if (section.equals("numFmts")) {
                    formats.put(formatId(attributes), value(attributes, "formatCode", ""));
                }
            }
            case "xf" -> {
                if (section.equals("cellXfs")) {
                    formatOfStyle.add(formatId(attributes));
                }
            }
            default -> {}
        }
    }

    private static int formatId(Attributes attributes) {
        return Integer.parseInt(value(attributes, "numFmtId", "0"));
    }

    /** In whatever namespace. */
    private static String value(Attributes attributes, String name, String otherwise) {
        return IntStream.range(0, attributes.getLength())
                .filter(index -> attributes.getLocalName(index).equals(name))
                .mapToObj(attributes::getValue)
                .findFirst()
                .orElse(otherwise);
    }
}
