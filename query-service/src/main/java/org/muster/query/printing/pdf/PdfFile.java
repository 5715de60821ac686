package org.muster.query.printing.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;
import org.muster.query.printing.layout.Page;
import org.muster.query.printing.type.Face;

/** One PDF in the making. It embeds the glyphs that it uses, and no others. */
public final class PdfFile {
    /** Pages that belong together, under one bookmark. */
    public record Chapter(String title, List<Page> pages) {}

    private static final int SQUARE_CAP = 2;

    private final PDDocument document;
    private final Map<Face, PDFont> fonts = new HashMap<>();

    private PdfFile(PDDocument document) {
        this.document = document;
    }

    public static byte[] write(String title, String language, List<Chapter> chapters) {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Muster");
            document.getDocumentCatalog().setLanguage(language);
            new PdfFile(document).add(chapters);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException("The PDF could not be written", failure);
        }
    }

    private void add(List<Chapter> chapters) throws IOException {
        PDDocumentOutline outline = new PDDocumentOutline();
        for (Chapter chapter : chapters) {
            int first = document.getNumberOfPages();
            for (Page page : chapter.pages()) {
                add(page);
            }
            PDOutlineItem bookmark = new PDOutlineItem();
            bookmark.setTitle(chapter.title());
            bookmark.setDestination(document.getPage(first));
            outline.addLast(bookmark);
        }
        if (chapters.size() > 1) {
            document.getDocumentCatalog().setDocumentOutline(outline);
            document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
        }
    }

    private void add(Page page) throws IOException {
        float height = page.paper().height();
        PDPage sheet = new PDPage(new PDRectangle(page.paper().width(), height));
        document.addPage(sheet);
        try (PDPageContentStream stream = new PDPageContentStream(document, sheet)) {
            stream.setLineCapStyle(SQUARE_CAP);
            for (Page.Rule rule : page.rules()) {
                stream.setLineWidth(rule.weight());
                stream.moveTo(rule.fromX(), height - rule.fromY());
                stream.lineTo(rule.toX(), height - rule.toY());
                stream.stroke();
            }
            for (Page.Code code : page.codes()) {
                CodeDrawing.draw(code, sheet, stream);
            }
            stream.beginText();
            for (Page.Writing writing : page.writings()) {
                float y = height - writing.y();
                stream.setFont(font(writing.run().face()), writing.run().style().size());
                stream.setTextMatrix(
                        writing.turned()
                                ? new Matrix(0, 1, -1, 0, writing.x(), y)
                                : Matrix.getTranslateInstance(writing.x(), y));
                stream.showText(writing.run().shown());
            }
            stream.endText();
        }
    }

    private PDFont font(Face face) throws IOException {
        PDFont font = fonts.get(face);
        if (font == null) {
            TrueTypeFont file = face.open();
            document.registerTrueTypeFontForClosing(file);
            font = PDType0Font.load(document, file, true);
            fonts.put(face, font);
        }
        return font;
    }
}
