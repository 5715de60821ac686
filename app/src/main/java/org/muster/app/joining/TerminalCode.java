package org.muster.app.joining;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A QR code as lines of text. It sets its own black and white, from the part of the palette that themes leave alone. */
final class TerminalCode {
    private static final String WHITE_ON_BLACK = "\033[38;5;231;48;5;16m";
    private static final String ON_WHITE = "\033[48;5;231m";
    private static final String ON_BLACK = "\033[48;5;16m";
    private static final String RESET = "\033[0m";

    /** Indexed by which halves are dark: 1 for the upper, 2 for the lower. */
    private static final String HALVES = "█▄▀ ";

    private TerminalCode() {}

    static List<String> draw(String text, Charset terminal) {
        try {
            BitMatrix code = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
            return terminal.newEncoder().canEncode(HALVES) ? inHalfBlocks(code) : inSpaces(code);
        } catch (WriterException tooLongForACode) {
            return List.of();
        }
    }

    /** Two rows to a line, which fits a terminal of 24. */
    private static List<String> inHalfBlocks(BitMatrix code) {
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < code.getHeight(); y += 2) {
            StringBuilder line = new StringBuilder(WHITE_ON_BLACK);
            for (int x = 0; x < code.getWidth(); x++) {
                boolean lower = y + 1 < code.getHeight() && code.get(x, y + 1);
                line.append(HALVES.charAt((code.get(x, y) ? 1 : 0) + (lower ? 2 : 0)));
            }
            lines.add(line + RESET);
        }
        return lines;
    }

    private static List<String> inSpaces(BitMatrix code) {
        return IntStream.range(0, code.getHeight())
                .mapToObj(y -> IntStream.range(0, code.getWidth())
                        .mapToObj(x -> (code.get(x, y) ? ON_BLACK : ON_WHITE) + "  ")
                        .collect(Collectors.joining("", "", RESET)))
                .toList();
    }
}
