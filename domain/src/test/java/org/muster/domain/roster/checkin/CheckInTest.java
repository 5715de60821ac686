package org.muster.domain.roster.checkin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import org.muster.domain.naming.NaturalOrder;
import org.muster.domain.table.Column;

class CheckInTest {
    private final Story story = Story.of(Form.FEMA);

    private static CheckInResource entry(String id, String identifier, String requestNumber) {
        return new CheckInResource(id, Map.of(Column.IDENTIFIER, identifier, Column.REQUEST_NUMBER, requestNumber));
    }

    @Test
    void two_resources_may_share_a_name_but_not_a_request_number() {
        story.plan(entry("one", "Tender", "E-12"));
        story.plan(entry("two", "Tender", "E-1.2"));

        assertThat(story.refusal(Role.RESL, entry("three", "Dozer", "e 12")).code())
                .isEqualTo("request-number-taken");
        assertThat(story.refusal(Role.RESL, new ChangeRosterEntry("two", Column.REQUEST_NUMBER, "E-1.2", "E-12"))
                        .code())
                .isEqualTo("request-number-taken");
    }

    @Test
    void a_resource_needs_a_name() {
        assertThat(story.refusal(Role.RESL, entry("one", " ", "E-12")).code()).isEqualTo("empty-field");
    }

    @Test
    void request_numbers_sort_as_integers_and_never_as_decimals() {
        assertThat(Stream.of("E-10", "C-1.20", "E-2", "C-1.3", "C-1").sorted(NaturalOrder::compare))
                .containsExactly("C-1", "C-1.3", "C-1.20", "E-2", "E-10");
    }
}
