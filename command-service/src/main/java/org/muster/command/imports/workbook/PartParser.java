package org.muster.command.imports.workbook;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.muster.command.imports.FileFault;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/** Parses one XML part of a workbook, and stops at a text or a nesting that would fill the memory. */
final class PartParser extends XMLFilterImpl {
    private static final String STRICT = "http://purl.oclc.org/ooxml/spreadsheetml/main";
    private static final int ELEMENT_BYTES = 2 << 20;
    private static final int MOST_DEPTH = 32;

    /** What a handler throws when it has read enough. */
    static final class Enough extends SAXException {
        private static final long serialVersionUID = 1;
    }

    private int depth;
    private long bytes;

    private PartParser(XMLReader parser) {
        super(parser);
    }

    static void parse(InputStream part, ContentHandler handler) throws IOException, SAXException {
        try (part) {
            PartParser parser = new PartParser(XMLHelper.newXMLReader());
            parser.setContentHandler(handler);
            parser.parse(new InputSource(parser.metered(part)));
        } catch (Enough enough) {
            // The rest of the part stays packed.
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) throws SAXException {
        if (++depth > MOST_DEPTH) {
            throw new SAXException("Nested too deep");
        }
        // Down to a cell. The runs of a rich text within it share one allowance.
        if (depth <= 4 && !name.equals("r") && !name.equals("t")) {
            bytes = 0;
        }
        super.startElement(usual(uri), name, qualified, attributes);
    }

    @Override
    public void endElement(String uri, String name, String qualified) throws SAXException {
        depth--;
        super.endElement(usual(uri), name, qualified);
    }

    /** Excel's "Strict Open XML" has the same elements in another namespace. */
    private static String usual(String namespace) {
        return namespace.equals(STRICT) ? XSSFRelation.NS_SPREADSHEETML : namespace;
    }

    private InputStream metered(InputStream part) {
        return new ProxyInputStream(part) {
            @Override
            protected void afterRead(int read) {
                bytes += read;
                if (bytes > ELEMENT_BYTES) {
                    throw FileFault.UNPACKS_TOO_LARGE.refuse(ELEMENT_BYTES);
                }
            }
        };
    }
}
