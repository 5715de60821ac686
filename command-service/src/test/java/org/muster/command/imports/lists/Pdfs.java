package org.muster.command.imports.lists;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;

/** Small PDFs with named fields. */
final class Pdfs {
    private Pdfs() {}

    static PDDocument of(List<Map<String, String>> pages) {
        PDDocument document = new PDDocument();
        document.setDocumentId(204L);
        for (Map<String, String> fields : pages) {
            List<PDAnnotation> widgets = new ArrayList<>();
            new TreeMap<>(fields).forEach((name, value) -> {
                COSDictionary field = new COSDictionary();
                field.setString(COSName.T, name);
                field.setString(COSName.V, value);
                widgets.add(new PDAnnotationWidget(field));
            });
            PDPage page = new PDPage();
            page.setAnnotations(widgets);
            document.addPage(page);
        }
        return document;
    }

    static byte[] saved(PDDocument document) throws IOException {
        try (document) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }
}
