package org.muster.domain.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** The web client's tests read the same file, which is what holds the two implementations together. */
class TextVectorsTest {
    record Vector(
            String text,
            List<Edit> earlier,
            List<Edit> later,
            List<Edit> laterAfter,
            List<Edit> earlierAfter,
            String result,
            String checksum) {}

    @Test
    void java_transforms_as_the_shared_vectors_say() {
        Vector[] vectors =
                JsonMapper.shared().readValue(getClass().getResourceAsStream("/text-vectors.json"), Vector[].class);

        assertThat(vectors).hasSizeGreaterThan(300).allSatisfy(vector -> {
            TextChange earlier = new TextChange(vector.earlier());
            TextChange later = new TextChange(vector.later());
            assertThat(later.after(earlier).edits()).isEqualTo(vector.laterAfter());
            assertThat(earlier.before(later).edits()).isEqualTo(vector.earlierAfter());
            assertThat(later.after(earlier).applyTo(earlier.applyTo(vector.text())))
                    .isEqualTo(vector.result());
            assertThat(Checksum.of(vector.result())).isEqualTo(vector.checksum());
        });
    }
}
