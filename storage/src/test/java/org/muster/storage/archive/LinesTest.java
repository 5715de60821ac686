package org.muster.storage.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.storage.log.Sha256;

class LinesTest {
    @Test
    void lines_of_any_length_and_bytes_come_out_as_they_went_in() {
        Random random = new Random(204);
        List<byte[]> lines = new ArrayList<>();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        for (int i = 0; i < 2000; i++) {
            byte[] line = new byte[i % 500 == 1 ? 200_000 : random.nextInt(40)];
            random.nextBytes(line);
            IntStream.range(0, line.length).filter(at -> line[at] == '\n').forEach(at -> line[at] = '\r');
            lines.add(line);
            file.writeBytes(line);
            file.write('\n');
        }
        Lines read = new Lines("file", new ByteArrayInputStream(file.toByteArray()));

        assertThat(read).toIterable().containsExactlyElementsOf(lines);
        assertThat(read.item()).isEqualTo(new Manifest.Item("file", file.size(), Sha256.of(file.toByteArray())));
    }

    @Test
    void a_line_with_no_end_is_refused_before_it_fills_the_heap() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 0;
            }

            @Override
            public int read(byte[] buffer, int from, int count) {
                return count;
            }
        };

        assertThatThrownBy(new Lines("events.jsonl", endless)::next).hasMessageContaining("events.jsonl was changed");
    }
}
