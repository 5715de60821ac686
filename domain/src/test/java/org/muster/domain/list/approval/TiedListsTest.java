package org.muster.domain.list.approval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.muster.domain.RandomPlanning;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Status;
import org.muster.domain.list.editing.MoveResource;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;

class TiedListsTest {
    private static Story movedFromAToB() {
        Story story = Story.of(Form.FEMA);
        for (String list : List.of("a", "b", "c")) {
            story.draft(list, list + "1", list + "2");
            story.approve(list);
        }
        story.plan(new MoveResource(PERIOD, "a", "a1", "b", null));
        return story;
    }

    private static List<String> inForce(Story story, String... lists) {
        return Stream.of(lists)
                .flatMap(list -> story.list(list).lastRevision().stream())
                .flatMap(revision -> revision.content().rows(Table.RESOURCES).stream())
                .map(row -> row.get(Column.IDENTIFIER))
                .toList();
    }

    @Test
    void a_move_between_approved_lists_comes_into_force_on_both_at_once() {
        Story story = movedFromAToB();
        story.approve("b");
        assertThat(story.list("b").status()).isEqualTo(Status.SUBMITTED);
        assertThat(inForce(story, "b")).containsExactly("b1", "b2");
        story.approve("a");

        assertThat(inForce(story, "a")).containsExactly("a2");
        assertThat(inForce(story, "b")).containsExactly("b1", "b2", "a1");
        assertThat(story.list("b").standing().ties()).isEmpty();
    }

    @Test
    void a_move_between_drafts_ties_nothing() {
        Story story = Story.of(Form.FEMA);
        story.draft("a", "engine");
        story.draft("b");
        story.plan(new MoveResource(PERIOD, "a", "engine", "b", null));
        story.approve("b");

        assertThat(inForce(story, "b")).containsExactly("engine");
    }

    @Test
    void discarding_either_correction_undoes_the_move_on_both() {
        for (String discarded : List.of("a", "b")) {
            Story story = movedFromAToB();
            story.plan(new DiscardCorrection(PERIOD, discarded, story.version(discarded)));

            assertThat(story.period().activeLists()).allSatisfy(list -> {
                assertThat(list.status()).isEqualTo(Status.APPROVED);
                assertThat(list.content())
                        .isEqualTo(list.lastRevision().orElseThrow().content());
            });
        }
    }

    @Test
    void undoing_a_move_keeps_the_other_lists_own_edits() {
        Story story = movedFromAToB();
        story.type("b", " Watch the wind.");
        story.plan(new DiscardCorrection(PERIOD, "a", story.version("a")));
        story.approve("b");

        assertThat(inForce(story, "b")).containsExactly("b1", "b2");
        assertThat(story.list("b").content().get(LongText.WORK_ASSIGNMENT)).endsWith("Watch the wind.");
    }

    @Test
    void withdrawing_a_tied_list_sends_its_waiting_partner_back_to_be_looked_at_again() {
        Story story = movedFromAToB();
        story.approve("a");
        story.send(Role.IC, new WithdrawAssignmentList(PERIOD, "b", null));
        assertThat(story.list("a").status()).isEqualTo(Status.DRAFT);
        story.approve("a");

        assertThat(story.list("a").revision()).isEqualTo(2);
    }

    @Property(seed = "204", tries = 1500)
    void however_resources_are_moved_each_is_always_on_exactly_one_sheet_in_force(@ForAll Random random) {
        RandomPlanning planning = new RandomPlanning(random, true);
        RandomPlanning.LISTS.forEach(planning.story()::approve);
        for (int i = 0; i < 80; i++) {
            planning.step();
            assertThat(inForce(planning.story(), "a", "b", "c"))
                    .containsExactlyInAnyOrder("a1", "a2", "b1", "b2", "c1", "c2");
        }
    }

    @Test
    void withdrawing_and_restoring_a_tied_draft_does_not_let_it_come_into_force_alone() {
        Story story = Story.of(Form.FEMA);
        story.draft("a", "engine");
        story.approve("a");
        story.draft("b");
        story.plan(new MoveResource(PERIOD, "a", "engine", "b", null));
        story.plan(new WithdrawAssignmentList(PERIOD, "b", null));
        story.plan(new RestoreAssignmentList(PERIOD, "b"));

        assertThat(Story.refusalOf(() -> story.approve("b")).code()).isEqualTo("in-force-elsewhere");
    }

    @Property(seed = "204", tries = 1000)
    void whatever_is_done_no_unshared_resource_is_ever_on_two_sheets_in_force(@ForAll Random random) {
        RandomPlanning planning = new RandomPlanning(random, false);
        for (int i = 0; i < 150; i++) {
            planning.step();
            assertThat(inForce(
                            planning.story(),
                            planning.story().period().activeLists().stream()
                                    .map(AssignmentList::id)
                                    .toArray(String[]::new)))
                    .doesNotHaveDuplicates();
        }
    }

    @Property(seed = "204", tries = 300)
    void an_approved_list_always_reads_as_its_revision(@ForAll Random random) {
        RandomPlanning planning = new RandomPlanning(random, false);
        for (int i = 0; i < 150; i++) {
            planning.step();
            for (AssignmentList list : planning.story().period().activeLists()) {
                if (list.status() == Status.APPROVED) {
                    assertThat(list.content())
                            .isEqualTo(list.lastRevision().orElseThrow().content());
                }
            }
        }
    }
}
