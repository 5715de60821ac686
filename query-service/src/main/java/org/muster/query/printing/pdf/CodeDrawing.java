package org.muster.query.printing.pdf;

import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.muster.query.printing.layout.Page;

/** A QR code on a page. It is a link too, since a phone cannot scan a PDF on its own screen. */
final class CodeDrawing {

    private CodeDrawing() {}

    static void draw(Page.Code code, PDPage sheet, PDPageContentStream stream) throws IOException {
        float height = sheet.getMediaBox().getHeight();
        for (Page.Patch module : code.dark()) {
            stream.addRect(module.x(), height - module.y() - module.side(), module.side(), module.side());
        }
        // One fill for them all leaves no seams between them.
        stream.fill();

        Page.Patch place = code.place();
        PDActionURI open = new PDActionURI();
        open.setURI(code.address());
        PDBorderStyleDictionary none = new PDBorderStyleDictionary();
        none.setWidth(0);
        PDAnnotationLink link = new PDAnnotationLink();
        link.setRectangle(new PDRectangle(place.x(), height - place.y() - place.side(), place.side(), place.side()));
        link.setBorderStyle(none);
        link.setAction(open);
        sheet.getAnnotations().add(link);
    }
}
