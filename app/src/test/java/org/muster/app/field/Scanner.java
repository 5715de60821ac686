package org.muster.app.field;

import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import com.google.zxing.qrcode.detector.Detector;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Reads a PDF's QR codes off its pages, as a phone would from a fax. */
final class Scanner {

    private static final int FAX_DPI = 200;
    private static final int CORNER = 2 * FAX_DPI;

    private Scanner() {}

    /** For each page, where the code in its lower right corner leads, or nothing. */
    static List<String> codes(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFRenderer renderer = new PDFRenderer(document);
            List<String> codes = new ArrayList<>();
            for (int page = 0; page < document.getNumberOfPages(); page++) {
                codes.add(scan(renderer.renderImageWithDPI(page, FAX_DPI, ImageType.BINARY)));
            }
            return codes;
        }
    }

    /** A reader can take some of a code's data for a corner mark. A phone gets over that with its next frame, and so does this. */
    private static String scan(BufferedImage page) {
        int[] corner =
                page.getRGB(page.getWidth() - CORNER, page.getHeight() - CORNER, CORNER, CORNER, null, 0, CORNER);
        BitMatrix picture = new BitMatrix(CORNER);
        for (int dot = 0; dot < corner.length; dot++) {
            if ((corner[dot] & 1) == 0) {
                picture.set(dot % CORNER, dot / CORNER);
            }
        }
        for (int turn = 0; turn < 4; turn++) {
            try {
                return new Decoder()
                        .decode(new Detector(picture).detect().getBits())
                        .getText();
            } catch (ReaderException notThisWayUp) {
                picture.rotate90();
            }
        }
        return "";
    }
}
