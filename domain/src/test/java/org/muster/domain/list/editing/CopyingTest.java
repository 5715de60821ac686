package org.muster.domain.list.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;
import org.muster.domain.list.Status;
import org.muster.domain.period.planning.CreateAssignmentList;
import org.muster.domain.period.sharing.AddSharedFact;
import org.muster.domain.radio.channels.AddChannel;
import org.muster.domain.refusal.Refusal;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;

class CopyingTest {
    private static final LongText WORK = LongText.WORK_ASSIGNMENT;

    private final Story story = Story.of(Form.FEMA);

    CopyingTest() {
        List.of("a", "b", "c").forEach(story::draft);
    }

    private List<Recipient> seen(String... lists) {
        return Stream.of(lists)
                .map(list -> new Recipient(list, story.version(list)))
                .toList();
    }

    private String work(String list) {
        return story.list(list).content().get(WORK);
    }

    private void line(String list, String row, String name, String primary) {
        story.plan(new AddRow(
                PERIOD, list, Table.COMMUNICATIONS, row, Map.of(Column.NAME, name, Column.PRIMARY, primary), null));
    }

    private List<String> lines(String list) {
        return story.list(list).content().rows(Table.COMMUNICATIONS).stream()
                .map(row -> row.id() + " " + row.get(Column.NAME) + " " + row.get(Column.PRIMARY))
                .toList();
    }

    @Test
    void a_text_follows_each_lists_own_and_a_list_that_has_it_keeps_its_approval() {
        story.type("a", " Do not cross the creek.");
        story.type("b", "\ncross the creek.");
        story.approve("b");
        story.approve("c");

        story.plan(new CopyText(PERIOD, WORK, "cross the creek.\n", seen("a", "b", "c", "c"), null));

        assertThat(work("a")).isEqualTo("Hold the line. Do not cross the creek.\ncross the creek.");
        assertThat(story.list("b").status()).isEqualTo(Status.APPROVED);
        assertThat(work("c")).isEqualTo("Hold the line.\ncross the creek.");
        assertThat(story.list("c").isCorrection()).isTrue();
        assertThat(story.refusal(Role.RESL, new CopyText(PERIOD, WORK, "cross the creek.", seen("a"), null))
                        .code())
                .isEqualTo("unchanged");
    }

    @Test
    void a_text_replaces_nothing_that_was_typed_after_its_sender_looked() {
        CopyText stale = new CopyText(PERIOD, WORK, "Mop up.", seen("b", "c"), true);
        story.type("c", " Watch for snags.");

        Refusal refusal = story.refusal(Role.RESL, stale);

        assertThat(refusal.code()).isEqualTo("stale-version");
        assertThat(refusal.args()).containsEntry("list", "c");
        assertThat(work("b")).isEqualTo("Hold the line.");
        story.plan(new CopyText(PERIOD, WORK, "Mop up.", seen("b", "c"), true));
        assertThat(List.of(work("b"), work("c"))).containsOnly("Mop up.");
    }

    @Test
    void a_copy_voids_no_signature_that_its_sender_did_not_see() {
        CopyText stale = new CopyText(PERIOD, WORK, "Mop up.", seen("b", "c"), null);
        story.submit("c");

        assertThat(story.refusal(Role.RESL, stale).code()).isEqualTo("signed-since");
    }

    @Test
    void a_channel_updates_its_namesake_or_goes_last_under_a_free_id() {
        line("a", "r1", "Command", "168.0500");
        line("a", "r2", "Tac", "166.7250");
        line("a", "r3", "Tac", "166.7750");
        line("b", "r2", "command ", "170.0000");
        line("b", "own", "Tac", "166.7750");

        story.plan(new CopyChannels(PERIOD, "a", List.of("r1", "r2", "r3"), seen("b", "c")));

        assertThat(lines("b")).containsExactly("r2 Command 168.0500", "own Tac 166.7750", "r2-2 Tac 166.7250");
        assertThat(lines("c")).isEqualTo(lines("a"));
    }

    @Test
    void a_channel_overwrites_no_line_that_was_written_after_its_sender_looked() {
        line("a", "r1", "Command", "168.0500");
        line("b", "r1", "Command", "170.0000");
        CopyChannels stale = new CopyChannels(PERIOD, "a", List.of("r1"), seen("b"));
        CopyChannels harmless = new CopyChannels(PERIOD, "a", List.of("r1"), seen("c"));
        story.plan(new ChangeCell(PERIOD, "b", Table.COMMUNICATIONS, "r1", Column.PRIMARY, "170.0000", "171.0000"));
        line("c", "air", "Air", "122.9250");

        assertThat(story.refusal(Role.RESL, stale).code()).isEqualTo("stale-version");
        story.plan(harmless);

        assertThat(lines("c")).containsExactly("air Air 122.9250", "r1 Command 168.0500");
    }

    @Test
    void a_list_that_already_prints_a_channel_keeps_its_approval_however_the_line_came_there() {
        story.plan(new AddChannel("cmd", Map.of(Column.NAME, "Command", Column.CHANNEL_NUMBER, "3")));
        story.plan(new PickChannel(PERIOD, "a", "r1", "cmd"));
        line("b", "typed", "Command", "CH 3");
        story.approve("b");

        story.plan(new CopyChannels(PERIOD, "a", List.of("r1"), seen("b", "c")));

        assertThat(story.list("b").status()).isEqualTo(Status.APPROVED);
    }

    @Test
    void a_line_copied_out_of_its_branch_is_not_taken_off_by_the_next_update() {
        story.plan(new AddSharedFact(
                PERIOD,
                "tac",
                Table.COMMUNICATIONS,
                Map.of(Column.BRANCH, "I", Column.NAME, "Tac", Column.PRIMARY, "166.7250")));
        story.plan(new CreateAssignmentList(PERIOD, "d", "I", "D", null, null));

        story.plan(new CopyChannels(PERIOD, "d", List.of("tac"), seen("b")));

        assertThat(lines("b")).containsExactly("tac Tac 166.7250");
        assertThat(story.updateOfAll().lists()).isEmpty();
    }

    @Test
    void a_copy_that_is_empty_misplaced_or_too_large_is_refused() {
        line("a", "r1", "Command", "168.0500");
        line("b", "r1", "Air", "122.9250");
        story.limitedTo(new Limits(1, 20, 100));

        assertThat(Stream.of(
                                new CopyText(PERIOD, WORK, " ", seen("b"), null),
                                new CopyText(PERIOD, WORK, "Mop up.", List.of(), null),
                                new CopyText(PERIOD, LongText.SITE_SAFETY, "Mop up.", seen("b"), null),
                                new CopyText(PERIOD, WORK, "Then mop up.", seen("b"), null),
                                new CopyChannels(PERIOD, "a", List.of("r9"), seen("b")),
                                new CopyChannels(PERIOD, "a", List.of("r1"), seen("c", "b")))
                        .map(command -> story.refusal(Role.RESL, command).code()))
                .containsExactly(
                        "empty-field",
                        "empty-field",
                        "invalid-choice",
                        "text-too-long",
                        "no-such-row",
                        "too-many-rows");
    }
}
