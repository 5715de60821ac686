package org.muster.query.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.muster.query.projection.Gzip;

/**
 * A period's passages, compressed. Those of 200 large periods fit in memory where their lists would not, and are read
 * through in a fraction of the time. The texts lie apart from their spots, which are unpacked only for a hit.
 */
final class TextIndex {
    private static final char END = '\u001e';

    /** The length of the packed texts, the texts, and the spots. */
    private final byte[] bytes;

    TextIndex(byte[] bytes) {
        this.bytes = bytes;
    }

    static TextIndex of(List<Passage> passages) {
        byte[] texts = pack(passages.stream().map(Passage::text));
        byte[] spots = pack(passages.stream().map(passage -> passage.spot().line()));
        return new TextIndex(ByteBuffer.allocate(Integer.BYTES + texts.length + spots.length)
                .putInt(texts.length)
                .put(texts)
                .put(spots)
                .array());
    }

    byte[] bytes() {
        return bytes;
    }

    /** Whether bytes from storage can be unpacked. Their checksums tell of any damage. */
    boolean isWhole() {
        try {
            return split(texts()).size() == split(spots()).size();
        } catch (UncheckedIOException | IndexOutOfBoundsException damaged) {
            return false;
        }
    }

    Found find(Words words, int limit) {
        String texts = texts();
        String folded = Folding.fold(texts);
        if (!words.mayBeIn(folded)) {
            return Found.NOTHING;
        }
        List<String> passages = split(folded);
        int[] holding = IntStream.range(0, passages.size())
                .filter(i -> words.areIn(passages.get(i)))
                .toArray();
        if (holding.length == 0) {
            return Found.NOTHING;
        }
        List<String> originals = split(texts);
        List<String> spots = split(spots());
        return new Found(
                holding.length,
                Arrays.stream(holding)
                        .limit(limit)
                        .mapToObj(i -> new Passage(Spot.parse(spots.get(i)), originals.get(i)))
                        .map(passage -> Hit.of(passage, words))
                        .toList());
    }

    private String texts() {
        return unpack(Integer.BYTES, spotsStart());
    }

    private String spots() {
        return unpack(spotsStart(), bytes.length);
    }

    private int spotsStart() {
        return Integer.BYTES + ByteBuffer.wrap(bytes).getInt(0);
    }

    private String unpack(int from, int to) {
        try (InputStream in = Gzip.unpack(bytes, from, to)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] pack(Stream<String> lines) {
        StringBuilder all = new StringBuilder();
        lines.forEachOrdered(line -> all.append(line).append(END));
        return Gzip.pack(out -> out.write(all.toString().getBytes(UTF_8)));
    }

    private static List<String> split(String all) {
        List<String> lines = new ArrayList<>();
        for (int from = 0, to = all.indexOf(END); to >= 0; from = to + 1, to = all.indexOf(END, from)) {
            lines.add(all.substring(from, to));
        }
        return lines;
    }
}
