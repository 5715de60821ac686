package org.muster.query.printing.layout;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.ArrayList;
import java.util.List;

/** A QR code for the lower right corner of a page, whose margins are its quiet zone on those two sides. */
record QrCode(String address, ByteMatrix modules) implements Box {

    /** Five dots of a fine fax, and about 0.6 mm, which a phone reads at arm's length. */
    private static final float MODULE = 1.8f;

    private static final float QUIET_ZONE = 4 * MODULE;

    static QrCode of(String address) {
        try {
            return new QrCode(
                    address, Encoder.encode(address, ErrorCorrectionLevel.M).getMatrix());
        } catch (WriterException e) {
            throw new IllegalArgumentException("The server's address is too long for a QR code", e);
        }
    }

    @Override
    public float height() {
        return QUIET_ZONE + modules.getWidth() * MODULE;
    }

    @Override
    public void draw(Page page, Area area) {
        float left = area.x() + QUIET_ZONE;
        float top = area.bottom() - height() + QUIET_ZONE;
        List<Page.Patch> dark = new ArrayList<>();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                if (modules.get(x, y) == 1) {
                    dark.add(new Page.Patch(left + x * MODULE, top + y * MODULE, MODULE));
                }
            }
        }
        page.add(new Page.Code(address, new Page.Patch(left, top, height() - QUIET_ZONE), dark));
    }
}
