package org.muster.domain.radio.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.table.Column.MODE;
import static org.muster.domain.table.Column.NAME;
import static org.muster.domain.table.Column.RX_FREQUENCY;
import static org.muster.domain.table.Column.RX_TONE;
import static org.muster.domain.table.Column.TX_FREQUENCY;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import org.muster.domain.radio.RadioEvent;

class TypedChannelTest {
    private final Story story = Story.of(Form.SCI_BR);

    @Test
    void frequencies_and_tones_are_spelt_like_imported_ones_and_all_else_stays_as_typed() {
        story.plan(new AddChannel(
                "c",
                Map.of(NAME, "154.28", RX_FREQUENCY, "168,05n ", RX_TONE, "110,9", TX_FREQUENCY, "TG 4", MODE, "DMR")));

        assertThat(story.radioPlan().channel("c").cells())
                .isEqualTo(Map.of(
                        NAME,
                        "154.28",
                        RX_FREQUENCY,
                        "168.0500 N",
                        RX_TONE,
                        "110.9",
                        TX_FREQUENCY,
                        "TG 4",
                        MODE,
                        "DMR"));
    }

    @Test
    void a_change_may_name_the_frequency_that_it_replaces_as_that_was_typed() {
        story.plan(new AddChannel("c", Map.of(RX_FREQUENCY, "168.05")));

        assertThat(story.plan(new ChangeChannel("c", RX_FREQUENCY, "168.05", "154.28")))
                .containsExactly(new RadioEvent.ChannelChanged("c", "", RX_FREQUENCY, "168.0500", "154.2800"));
        assertThat(story.refusal(Role.COML, new ChangeChannel("c", RX_FREQUENCY, "168.05", "151.1"))
                        .code())
                .isEqualTo("clash");
    }
}
