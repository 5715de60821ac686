package org.muster.domain.list.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Status;
import org.muster.domain.list.approval.DiscardCorrection;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import org.muster.domain.text.Edit;

class AttachmentTest {
    private final Story story = Story.of(Form.FEMA);

    @BeforeEach
    void draft() {
        story.draft("a", "skimmer", "boat");
        story.plan(new ChangeCell(PERIOD, "a", Table.RESOURCES, "skimmer", Column.ATTACHMENT, "", "true"));
        story.plan(new AddRow(
                PERIOD, "a", Table.SUPPLIES, "s", Map.of(Column.OWNER, "skimmer", Column.DESCRIPTION, "Boom"), null));
        story.plan(safety("skimmer", story.version("a"), 0, "Wear a vest."));
    }

    private static ChangeAttachmentText safety(String row, int base, int at, String text) {
        return new ChangeAttachmentText(PERIOD, "a", row, LongText.SITE_SAFETY, base, List.of(new Edit(at, at, text)));
    }

    @Test
    void each_rows_text_merges_apart_from_the_others() {
        int base = story.version("a");
        story.plan(safety("boat", base, 0, "Another sheet."));
        story.plan(safety("skimmer", base, 7, "life "));
        story.plan(safety("skimmer", base, 12, " Slippery."));

        assertThat(story.list("a").content().get(LongText.SITE_SAFETY, "skimmer"))
                .isEqualTo("Wear a life vest. Slippery.");
    }

    @Test
    void a_merging_text_cannot_be_overwritten_whole_and_supplies_need_their_row() {
        assertThat(story.refusal(
                                Role.RESL,
                                new ChangeCell(PERIOD, "a", Table.RESOURCES, "boat", Column.SITE_SAFETY, "", "x"))
                        .code())
                .isEqualTo("malformed");
        assertThat(story.refusal(
                                Role.RESL,
                                new ChangeAttachmentText(PERIOD, "a", "boat", LongText.WORK_ASSIGNMENT, 1, List.of()))
                        .code())
                .isEqualTo("malformed");
        assertThat(story.refusal(
                                Role.RESL,
                                new AddRow(PERIOD, "a", Table.SUPPLIES, "t", Map.of(Column.OWNER, "ghost"), null))
                        .code())
                .isEqualTo("no-such-row");
    }

    @Test
    void it_is_signed_with_its_list() {
        story.approve("a");
        story.plan(safety("skimmer", story.version("a"), 0, "Never "));

        assertThat(story.list("a").isCorrection()).isTrue();
        assertThat(story.list("a").lastRevision().orElseThrow().content().get(LongText.SITE_SAFETY, "skimmer"))
                .isEqualTo("Wear a vest.");
    }

    @Test
    void it_moves_with_its_row_and_comes_back_whole_when_the_move_is_discarded() {
        story.draft("b", "tender");
        story.approve("a");
        story.approve("b");
        story.plan(new MoveResource(PERIOD, "a", "skimmer", "b", "moved"));
        assertThat(story.list("b").content().get(LongText.SITE_SAFETY, "moved")).isEqualTo("Wear a vest.");
        assertThat(story.list("b").content().suppliesOf("moved"))
                .map(line -> line.get(Column.DESCRIPTION))
                .containsExactly("Boom");
        story.plan(new DiscardCorrection(PERIOD, "a", story.version("a")));

        assertThat(story.period().activeLists()).map(AssignmentList::status).containsOnly(Status.APPROVED);
        assertThat(story.list("a").content().suppliesOf("skimmer")).hasSize(1);
    }
}
