package org.muster.query.printing.changes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.query.printing.type.Style;

class RedlineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hold the line.     | Hold the line.          | Hold the line.
            Hold the line.     | Hold  the line.         | Hold  the line.
            Hold the line.     | Patrol the line.        | [Hold] <Patrol> the line.
            Hold the line      | Hold the line now       | Hold the line <now>
            Hold the line now  | Hold the line           | Hold the line [now]
            Go now. Eat. Rest. | Go now. Rest. Sleep in. | Go now. [Eat.] Rest. <Sleep in.>
            ''                 | 555-0101                | <555-0101>
            555-0101           | ''                      | [555-0101]
            """)
    void only_the_words_that_changed_are_marked(String before, String now, String marked) {
        assertThat(marked(before, now)).isEqualTo(marked);
    }

    @Test
    void two_changes_far_apart_in_the_longest_text_are_marked_apart() {
        String middle = IntStream.range(0, 1500)
                .mapToObj(i -> "Check the pump at site " + i + ". ")
                .collect(Collectors.joining());
        assertThat(marked("Go east. " + middle + "Rest.", "Go west. " + middle + "Eat."))
                .isEqualTo("Go [east.] <west.> " + middle + "[Rest.] <Eat.>");
    }

    private static String marked(String before, String now) {
        return Redline.of(before, now, Style.BODY).spans().stream()
                .map(span -> span.style().change() == Style.Change.ADDED ? "<" + span.words() + ">" : span.words())
                .collect(Collectors.joining());
    }
}
