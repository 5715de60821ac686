package org.muster.domain.radio.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.table.Column.NAME;
import static org.muster.domain.table.Column.RX_FREQUENCY;
import static org.muster.domain.table.Column.RX_TONE;
import static org.muster.domain.table.Column.ZONE;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.decision.RadioCommand;
import org.muster.domain.form.Form;
import org.muster.domain.log.Event;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

class ImportChannelsTest {
    private final Story story = Story.of(Form.FEMA);

    @Test
    void a_channel_keeps_its_id_and_so_its_lists_when_its_frequency_changes() {
        holdAsSpelt("t1", Map.of(NAME, "Tac 1", RX_FREQUENCY, "168.05", RX_TONE, "100"));

        List<Event> events =
                story.plan(file(List.of(Map.of(NAME, "Tac 1", RX_FREQUENCY, "168.2000", RX_TONE, "100.0"))));

        assertThat(events)
                .containsExactly(new RadioEvent.ChannelsImported(
                        "205.xlsx",
                        List.of(new Row("t1", Map.of(NAME, "Tac 1", RX_FREQUENCY, "168.2000", RX_TONE, "100")))));
    }

    @Test
    void a_file_that_only_respells_changes_nothing() {
        holdAsSpelt("t1", Map.of(NAME, "Tac  1", RX_FREQUENCY, "168.05n"));
        holdAsSpelt("t2", Map.of(RX_FREQUENCY, "146.52"));

        assertThat(story.refusal(
                                Role.COML,
                                file(List.of(
                                        Map.of(RX_FREQUENCY, "146.5200"),
                                        Map.of(NAME, "Tac 1", RX_FREQUENCY, "168.0500 N"))))
                        .code())
                .isEqualTo("unchanged");
    }

    @Test
    void namesakes_are_told_apart_by_their_zone_and_number() {
        story.plan(file(List.of(guard("1", "168.6250"), guard("2", "168.6250"))));

        story.plan(file(List.of(guard("2", "168.6500"), guard("3", "168.6750"), guard("1", "168.7000"))));

        assertThat(story.radioPlan().channels())
                .map(channel -> channel.id() + " " + channel.get(ZONE) + " " + channel.get(RX_FREQUENCY))
                .containsExactly("Guard 1 168.7000", "Guard_2 2 168.6500", "Guard_3 3 168.6750");
    }

    /** Older logs hold frequencies in any spelling. */
    private void holdAsSpelt(String id, Map<Column, String> cells) {
        story.plan((RadioCommand) (plan, context) -> List.of(new RadioEvent.ChannelAdded(new Row(id, cells))));
    }

    private static Map<Column, String> guard(String zone, String frequency) {
        return Map.of(NAME, "Guard", ZONE, zone, RX_FREQUENCY, frequency);
    }

    private static ImportChannels file(List<Map<Column, String>> rows) {
        return new ImportChannels("205.xlsx", rows);
    }
}
