package org.muster.command.imports;

import java.io.StringReader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.muster.domain.refusal.Refused;

/** Streams the rows of a Cognos report, as IROC exports it: {@code dataSet}, {@code dataTable}, {@code row}. */
public final class XmlTables {
    private static final int MAX_DEPTH = 32;

    /** A row's values by the names of their elements, in lower case. */
    public record TableRow(int line, Map<String, String> values) {
        public String get(String element) {
            return Wording.tidy(values.getOrDefault(element.toLowerCase(Locale.ROOT), ""));
        }
    }

    private XmlTables() {}

    /** Hands over each row of the table with this id, and says whether there is such a table. */
    public static boolean read(String text, String table, Consumer<TableRow> rows) {
        try {
            return read(open(text), table, rows);
        } catch (XMLStreamException broken) {
            throw refusal(text, broken);
        }
    }

    /** Each element with one of these names, in lower case, read as a row. Winlink's XML is two such. */
    public static Map<String, TableRow> records(String text, Set<String> names) {
        Map<String, TableRow> records = new HashMap<>();
        try {
            XMLStreamReader xml = open(text);
            while (xml.hasNext()) {
                String name = xml.next() == XMLStreamConstants.START_ELEMENT
                        ? xml.getLocalName().toLowerCase(Locale.ROOT)
                        : "";
                if (names.contains(name)) {
                    records.put(name, row(xml));
                }
            }
        } catch (XMLStreamException broken) {
            throw refusal(text, broken);
        }
        return records;
    }

    private static Refused refusal(String text, XMLStreamException broken) {
        int line = broken.getLocation() == null ? -1 : broken.getLocation().getLineNumber();
        return FileFault.BROKEN_XML.refuse(line > 0 ? line : text.lines().count());
    }

    private static XMLStreamReader open(String text) throws XMLStreamException {
        // Refused before the parser sees it: with DTDs off, the JDK's still scans one, and can crash on it.
        if (text.contains("<!DOCTYPE")) {
            throw FileFault.XML_WITH_DOCTYPE.refuse();
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
        return factory.createXMLStreamReader(new StringReader(declarationFirst(text)));
    }

    /** A parser takes nothing before the declaration. Moving blank lines behind it keeps the line numbers. */
    private static String declarationFirst(String text) {
        int start = text.indexOf('<');
        if (start == 0 || !text.startsWith("<?xml", start) || !text.contains("?>")) {
            return text;
        }
        int end = text.indexOf("?>") + 2;
        return text.substring(start, end) + text.substring(0, start) + text.substring(end);
    }

    private static boolean read(XMLStreamReader xml, String table, Consumer<TableRow> rows) throws XMLStreamException {
        boolean found = false;
        boolean inside = false;
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            String name = xml.getLocalName();
            if (name.equalsIgnoreCase("dataTable")) {
                inside = isId(xml.getAttributeValue(null, "id"), table);
            } else if (name.equalsIgnoreCase("id")) {
                inside = isId(xml.getElementText(), table);
            } else if (name.equalsIgnoreCase("row")) {
                TableRow row = row(xml);
                if (inside) {
                    rows.accept(row);
                }
            }
            found |= inside;
        }
        return found;
    }

    private static boolean isId(@Nullable String id, String table) {
        return id != null && id.strip().equalsIgnoreCase(table);
    }

    private static TableRow row(XMLStreamReader xml) throws XMLStreamException {
        int line = xml.getLocation().getLineNumber();
        Map<String, String> values = new HashMap<>();
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    depth++;
                    text.setLength(0);
                }
                case XMLStreamConstants.END_ELEMENT -> {
                    if (--depth == 1) {
                        values.put(xml.getLocalName().toLowerCase(Locale.ROOT), text.toString());
                    }
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
                default -> {}
            }
        }
        return new TableRow(line, values);
    }
}
