package org.muster.app.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.muster.app.Api;
import org.muster.app.Socket;

/** All that one reader is sent, as text: every header and body, and of a PDF its pages and every string behind them. */
final class Wiretap {

    private final Api reader;
    private final StringBuilder heard = new StringBuilder();

    Wiretap(Api reader) {
        this.reader = reader;
    }

    Wiretap ask(List<String> paths) {
        paths.forEach(path -> hear(reader.get(path)));
        return this;
    }

    Wiretap hear(Api.Answer answer) {
        byte[] body = answer.response().body();
        boolean isPdf = answer.response().headers().allValues("Content-Type").contains("application/pdf");
        heard.append(answer.response().headers().map()).append(isPdf ? read(body) : new String(body, UTF_8));
        return this;
    }

    Wiretap hear(Socket socket) {
        heard.append(socket.transcript());
        return this;
    }

    /** Without white space, since a narrow column breaks a word or a number across lines. */
    String all() {
        return heard.toString().replaceAll("\\s", "");
    }

    private static String read(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            StringBuilder text = new StringBuilder(new PDFTextStripper().getText(document));
            addStrings(document.getDocument().getTrailer(), Collections.newSetFromMap(new IdentityHashMap<>()), text);
            return text.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void addStrings(COSBase part, Set<COSBase> seen, StringBuilder text) {
        if (!seen.add(part)) {
            return;
        }
        if (part instanceof COSString string) {
            text.append(string.getString());
        } else if (part instanceof COSObject reference) {
            addStrings(reference.getObject(), seen, text);
        } else if (part instanceof COSArray array) {
            array.forEach(item -> addStrings(item, seen, text));
        } else if (part instanceof COSDictionary dictionary) {
            dictionary.getValues().forEach(value -> addStrings(value, seen, text));
        }
    }
}
