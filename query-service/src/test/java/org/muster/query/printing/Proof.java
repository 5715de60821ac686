package org.muster.query.printing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** A PDF as read back from its bytes. */
final class Proof extends PDFTextStripper {
    private static final float UNPRINTED_EDGE = 18;

    final List<String> pages = new ArrayList<>();
    final List<String> faults = new ArrayList<>();
    final Map<String, Integer> bookmarks = new LinkedHashMap<>();
    float pageWidth;

    private final StringBuilder page = new StringBuilder();
    private final Map<Integer, List<TextPosition>> bands = new HashMap<>();
    private TextPosition last;

    static Proof of(Sheet sheet) {
        return of(new Printer().print(sheet, PrintOptions.DEFAULT));
    }

    static Proof of(Printout printout) {
        try (PDDocument document = Loader.loadPDF(printout.pdf())) {
            Proof proof = new Proof();
            proof.getText(document);
            if (document.getDocumentCatalog().getDocumentOutline() != null) {
                for (PDOutlineItem item :
                        document.getDocumentCatalog().getDocumentOutline().children()) {
                    proof.bookmarks.put(
                            item.getTitle(), document.getPages().indexOf(item.findDestinationPage(document)) + 1);
                }
            }
            return proof;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** All the pages' text in the order drawn, with one space wherever it breaks. */
    String text() {
        return String.join(" ", pages);
    }

    @Override
    protected void processTextPosition(TextPosition glyph) {
        if (last != null
                && (Math.abs(glyph.getX() - last.getX() - last.getWidth()) > 0.5
                        || Math.abs(glyph.getY() - last.getY()) > 4)) {
            page.append(glyph.getDir() == 0 || last.getDir() == 0 ? " " : "");
        }
        page.append(glyph.getUnicode());
        last = glyph;
        check(glyph.getFontSizeInPt() >= 8, "is too small", glyph);
        check(
                glyph.getFont().isEmbedded() && glyph.getFont().getName().contains("+"),
                "is in no embedded subset",
                glyph);
        check(
                glyph.getX() >= UNPRINTED_EDGE
                        && glyph.getX() + glyph.getWidth() <= glyph.getPageWidth() - UNPRINTED_EDGE
                        && glyph.getY() - glyph.getFontSizeInPt() >= UNPRINTED_EDGE
                        && glyph.getY() <= glyph.getPageHeight() - UNPRINTED_EDGE,
                "is off the page",
                glyph);
        if (glyph.getDir() == 0 && glyph.getWidth() > 1 && !glyph.getUnicode().isBlank()) {
            checkOverlap(glyph);
        }
    }

    @Override
    protected void endPage(PDPage ended) {
        pages.add(page.toString().replaceAll(" +", " "));
        pageWidth = ended.getMediaBox().getWidth();
        page.setLength(0);
        bands.clear();
        last = null;
    }

    private void checkOverlap(TextPosition glyph) {
        int band = (int) (glyph.getY() / 7);
        for (int near = band - 1; near <= band + 1; near++) {
            for (TextPosition other : bands.getOrDefault(near, List.of())) {
                boolean apart = Math.abs(other.getY() - glyph.getY()) >= 7
                        || other.getX() + other.getWidth() <= glyph.getX() + 0.1
                        || glyph.getX() + glyph.getWidth() <= other.getX() + 0.1;
                check(apart, "is printed over another", glyph);
            }
        }
        bands.computeIfAbsent(band, unused -> new ArrayList<>()).add(glyph);
    }

    private void check(boolean holds, String otherwise, TextPosition glyph) {
        if (!holds && faults.size() < 10) {
            faults.add("%s at %s, %s of page %d %s"
                    .formatted(glyph.getUnicode(), glyph.getX(), glyph.getY(), pages.size() + 1, otherwise));
        }
    }
}
