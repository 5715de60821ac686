package org.muster.command.imports.lists;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.FileKind;
import org.muster.command.imports.Upload;
import org.muster.domain.refusal.Refused;

/** What is typed in a PDF's fields, page by page. It goes by the pages' widgets, which outlast merging and re-saving. */
final class PdfBoxes {
    private static final int TAIL = 1024;
    private static final int DEEPEST = 32;

    private PdfBoxes() {}

    /** For each page, its fields' values by their own names. A ticked box is "true". */
    static List<Map<String, String>> of(Upload upload) {
        checkEnd(upload.bytes());
        try (PDDocument document = new BoundedPdfParser(upload).parse()) {
            List<Map<String, String>> pages = new ArrayList<>();
            for (PDPage page : document.getPages()) {
                upload.limits().checkRows(pages.size() + 1);
                pages.add(boxes(page));
            }
            return pages;
        } catch (InvalidPasswordException locked) {
            throw FileFault.PASSWORD_PROTECTED.refuse();
        } catch (Refused refused) {
            throw refused;
        } catch (IOException | RuntimeException | StackOverflowError damaged) {
            throw FileFault.DAMAGED_FILE.refuse(FileKind.PDF);
        }
    }

    /** The parser would mend a file that is cut short, and silently lose whatever was typed last. */
    private static void checkEnd(byte[] pdf) {
        int length = Math.min(pdf.length, TAIL);
        String tail = new String(pdf, pdf.length - length, length, StandardCharsets.ISO_8859_1);
        int end = tail.lastIndexOf("%%EOF");
        if (end < 0 || tail.indexOf(" obj", end) >= 0) {
            throw FileFault.DAMAGED_FILE.refuse(FileKind.PDF);
        }
    }

    private static Map<String, String> boxes(PDPage page) {
        Map<String, String> boxes = new HashMap<>();
        COSArray annotations = requireNonNullElse(page.getCOSObject().getCOSArray(COSName.ANNOTS), new COSArray());
        for (int i = 0; i < annotations.size(); i++) {
            if (annotations.getObject(i) instanceof COSDictionary widget
                    && COSName.WIDGET.equals(widget.getCOSName(COSName.SUBTYPE))) {
                boxes.put(text(inherited(widget, COSName.T)), text(inherited(widget, COSName.V)));
            }
        }
        return boxes;
    }

    private static @Nullable COSBase inherited(COSDictionary widget, COSName key) {
        return Stream.iterate(widget, Objects::nonNull, field -> field.getCOSDictionary(COSName.PARENT))
                .limit(DEEPEST)
                .map(field -> field.getDictionaryObject(key))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static String text(@Nullable COSBase value) {
        if (value instanceof COSString string) {
            return string.getString();
        }
        if (value instanceof COSStream stream) {
            return stream.toTextString();
        }
        return value instanceof COSName state
                        && !state.equals(COSName.Off)
                        && !state.getName().isEmpty()
                ? "true"
                : "";
    }
}
