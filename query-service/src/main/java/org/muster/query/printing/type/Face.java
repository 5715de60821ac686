package org.muster.query.printing.type;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** A font from the class path, read when it is first needed. The machine's own fonts are never looked at. */
public final class Face {
    private static final String LIBERATION = "/com/mpobjects/jasperreports/fonts/liberation/LiberationSans";
    private static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans";

    static final List<Face> REGULAR = List.of(new Face(LIBERATION + "-Regular.ttf"), new Face(DEJAVU + ".ttf"));
    static final List<Face> BOLD =
            List.of(new Face(LIBERATION + "-Bold.ttf"), new Face(DEJAVU + "-Bold.ttf"), REGULAR.get(1));

    private final String resource;
    private volatile @Nullable Metrics metrics;

    private Face(String resource) {
        this.resource = resource;
    }

    /** A copy for one document, since a parsed font cannot be shared between threads. */
    public TrueTypeFont open() throws IOException {
        return parse(metrics().file);
    }

    boolean has(int character) {
        return metrics().glyphs.getGlyphId(character) != 0;
    }

    /** The character's width at a size of one point. */
    float advance(int character) {
        Metrics loaded = metrics();
        return loaded.advances[loaded.glyphs.getGlyphId(character)];
    }

    private Metrics metrics() {
        Metrics loaded = metrics;
        if (loaded == null) {
            // Two threads may both load it; either result will do.
            try (InputStream file = requireNonNull(Face.class.getResourceAsStream(resource), resource)) {
                loaded = new Metrics(file.readAllBytes());
            } catch (IOException unreadable) {
                throw new UncheckedIOException("The font " + resource + " cannot be read", unreadable);
            }
            metrics = loaded;
        }
        return loaded;
    }

    private static TrueTypeFont parse(byte[] file) throws IOException {
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
        // Ligatures would change the measured widths, and hide words from a search.
        font.setEnableGsub(false);
        return font;
    }

    private static final class Metrics {
        final byte[] file;
        final CmapLookup glyphs;
        final float[] advances;

        Metrics(byte[] file) throws IOException {
            this.file = file;
            try (TrueTypeFont font = parse(file)) {
                glyphs = font.getUnicodeCmapLookup();
                advances = new float[font.getNumberOfGlyphs()];
                for (int glyph = 0; glyph < advances.length; glyph++) {
                    // A PDF keeps widths in whole thousandths.
                    advances[glyph] = Math.round(font.getAdvanceWidth(glyph) * 1000f / font.getUnitsPerEm()) / 1000f;
                }
            }
        }
    }
}
