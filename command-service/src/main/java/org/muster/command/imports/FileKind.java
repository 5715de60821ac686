package org.muster.command.imports;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a file is, told from its content: names and media types are often wrong. */
public enum FileKind {
    XLSX,
    XLSB,
    ODS,
    DOCX,
    ZIP,
    /** The container of old Office files, and of every password-protected one. */
    XLS,
    PDF,
    PNG,
    JPEG,
    TIFF,
    GZIP,
    RTF,
    HTML,
    JSON,
    XML,
    /** Delimited text, or something unknown. */
    CSV;

    private static final Map<String, FileKind> SIGNATURES = Map.of(
            "504b0304",
            ZIP,
            "d0cf11e0",
            XLS,
            "255044462d",
            PDF,
            "89504e47",
            PNG,
            "ffd8ff",
            JPEG,
            "49492a00",
            TIFF,
            "4d4d002a",
            TIFF,
            "1f8b",
            GZIP,
            "7b5c727466",
            RTF);

    private static final int HEAD = 4096;
    private static final Pattern WEB_PAGE = Pattern.compile("(?i)\\s*<(!doctype html|html|table|meta)");
    private static final Pattern MARKUP = Pattern.compile("\\s*<([?!]|[\\w:]+(\\s+[\\w:]+=|\\s*/?>\\s*(<|$)))");
    private static final Pattern DATA = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"");

    /** The kind of a file that announces itself in its first bytes. Any other should be text. */
    public static Optional<FileKind> bySignature(byte[] file) {
        String start = HexFormat.of().formatHex(file, 0, Math.min(file.length, 8));
        return SIGNATURES.entrySet().stream()
                .filter(signature -> start.startsWith(signature.getKey()))
                .map(signature -> signature.getValue() == ZIP ? ofZip(file) : signature.getValue())
                .findAny();
    }

    public static FileKind ofText(String text) {
        String head = text.substring(0, Math.min(text.length(), HEAD));
        if (WEB_PAGE.matcher(head).lookingAt()) {
            return HTML;
        }
        if (MARKUP.matcher(head).lookingAt()) {
            return XML;
        }
        return DATA.matcher(head).lookingAt() ? JSON : CSV;
    }

    /** A zip has its entries' names in plain, before each entry and again at its end, which may have been cut off. */
    private static FileKind ofZip(byte[] zip) {
        String bytes = new String(zip, StandardCharsets.ISO_8859_1);
        if (bytes.contains("opendocument.spreadsheet")) {
            return ODS;
        }
        if (bytes.contains("word/document.xml")) {
            return DOCX;
        }
        if (bytes.contains("xl/workbook.bin")) {
            return XLSB;
        }
        return bytes.contains("xl/workbook") || bytes.contains("[Content_Types].xml") ? XLSX : ZIP;
    }
}
