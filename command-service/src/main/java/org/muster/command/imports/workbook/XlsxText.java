package org.muster.command.imports.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Gathers the text of a cell or a shared string, from all its runs and without its phonetic guide. */
abstract class XlsxText extends DefaultHandler {
    /** Such as {@code _x000D_}, for a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final StringBuilder text = new StringBuilder();
    private boolean inText;
    private boolean inPhonetics;

    abstract void open(String element, Attributes attributes) throws SAXException;

    abstract void close(String element) throws SAXException;

    /** What has been gathered since the last call. */
    final String take() {
        String taken = text.toString();
        text.setLength(0);
        return taken.contains("_x")
                ? ESCAPE.matcher(taken)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : taken;
    }

    @Override
    public final void startElement(String uri, String name, String qualified, Attributes attributes)
            throws SAXException {
        if (uri.equals(XSSFRelation.NS_SPREADSHEETML)) {
            inPhonetics |= name.equals("rPh");
            inText = !inPhonetics && (name.equals("v") || name.equals("t"));
            open(name, attributes);
        }
    }

    @Override
    public final void characters(char[] characters, int start, int length) {
        if (inText) {
            text.append(characters, start, length);
        }
    }

    @Override
    public final void endElement(String uri, String name, String qualified) throws SAXException {
        inText = false;
        inPhonetics &= !name.equals("rPh");
        close(name);
    }
}
