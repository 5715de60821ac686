package org.muster.domain.list.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;
import static org.muster.domain.table.Column.CONTACT;
import static org.muster.domain.table.Column.IDENTIFIER;
import static org.muster.domain.table.Column.LEADER;
import static org.muster.domain.table.Column.NAME;
import static org.muster.domain.table.Column.NOTES;
import static org.muster.domain.table.Column.POST;
import static org.muster.domain.table.Column.REQUEST_NUMBER;
import static org.muster.domain.table.Column.RESOURCE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;
import org.muster.domain.list.StandingEvent.ListImported;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.period.planning.CreateAssignmentList;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

class ImportListsTest {
    private final Story story = Story.of(Form.FEMA);

    @Test
    void a_file_changes_what_it_fills_and_leaves_the_rest() {
        story.draft("a", "dozer", "engine");
        story.plan(new ChangeCell(PERIOD, "a", Table.RESOURCES, "engine", CONTACT, "", "Tac 2"));
        ImportLists command =
                of(list("Div. a", List.of(Map.of(IDENTIFIER, "ENGINE", LEADER, "Ríos"), Map.of(IDENTIFIER, "Crew 7"))));

        assertThat(command.merged(story.period(), story.context(Story.ADMIN, OptionalInt.empty()))
                        .get(0)
                        .left())
                .extracting(Row::id)
                .containsExactly("dozer");
        assertThat(story.plan(command)).first().isEqualTo(new ListImported("plan.csv"));

        Content content = story.list("a").content();
        assertThat(content.get(Field.DIVISION)).isEqualTo("A");
        assertThat(content.get(LongText.WORK_ASSIGNMENT)).isEqualTo("Hold the line.");
        assertThat(content.rows(Table.RESOURCES))
                .extracting(Row::cells)
                .containsExactly(
                        Map.of(IDENTIFIER, "dozer"),
                        Map.of(IDENTIFIER, "ENGINE", LEADER, "Ríos", CONTACT, "Tac 2"),
                        Map.of(IDENTIFIER, "Crew 7"));
    }

    @Test
    void an_approved_list_stays_in_force_and_gets_a_correction_only_if_the_file_differs() {
        story.draft("a", "dozer");
        story.approve("a");

        assertThat(story.refusal(Role.RESL, of(list("A", List.of(Map.of(IDENTIFIER, "dozer")))))
                        .cause())
                .isEqualTo(Reason.UNCHANGED);
        story.plan(of(list("A", List.of(Map.of(IDENTIFIER, "Crew 7")))));

        assertThat(story.list("a").isCorrection()).isTrue();
        assertThat(story.list("a").lastRevision().orElseThrow().content().rows(Table.RESOURCES))
                .hasSize(1);
    }

    @Test
    void a_new_supervisor_does_not_inherit_a_number_and_a_later_message_adds_one() {
        story.plan(of(supervised(Map.of(POST, "supervisor", NAME, "Ann", CONTACT, "555 0100"), false)));
        story.plan(of(supervised(Map.of(POST, "supervisor", NAME, "Bo"), false)));
        story.plan(of(supervised(Map.of(POST, "supervisor", NAME, "Cy"), true)));

        assertThat(story.list("list1").content().holdersOf("supervisor"))
                .extracting(row -> row.get(NAME) + row.get(CONTACT))
                .containsExactly("Bo", "Cy");
    }

    @Test
    void a_new_row_is_linked_to_the_roster_only_where_one_entry_fits() {
        story.plan(new CheckInResource("e1", Map.of(IDENTIFIER, "Engine", REQUEST_NUMBER, "E-1")));
        story.plan(new CheckInResource("e2", Map.of(IDENTIFIER, "Engine", REQUEST_NUMBER, "E-2")));
        story.plan(new CheckInResource("c1", Map.of(IDENTIFIER, "Ridge IHC")));

        story.plan(of(list(
                "A",
                List.of(
                        Map.of(IDENTIFIER, "Engine"),
                        Map.of(REQUEST_NUMBER, "e 2"),
                        Map.of(IDENTIFIER, "ridge ihc")))));

        assertThat(story.list("list1").content().rows(Table.RESOURCES))
                .extracting(row -> row.get(RESOURCE))
                .containsExactly("", "e2", "c1");
    }

    @Test
    void a_division_of_another_branch_and_a_list_with_no_block_3_are_never_written_over() {
        story.plan(new CreateAssignmentList(PERIOD, "one", "I", "A", null, null));
        story.plan(new CreateAssignmentList(PERIOD, "blank", null, null, null, null));
        FiledList crew = list("A", List.of(Map.of(IDENTIFIER, "Crew 7")));

        story.plan(of(
                new FiledList("", crew.content().with(Field.BRANCH, "2"), false),
                list("", List.of(Map.of(IDENTIFIER, "Dozer")))));

        assertThat(story.period().lists()).hasSize(4);
        assertThat(List.of(story.version("one"), story.version("blank"))).containsOnly(1);
    }

    @Test
    void one_list_past_a_limit_keeps_every_list_out() {
        story.limitedTo(new Limits(3, 100, 100));
        ImportLists command = of(list("A", List.of()), list("B", Collections.nCopies(4, Map.of(IDENTIFIER, "TBD"))));

        assertThat(story.refusal(Role.RESL, command).cause()).isEqualTo(Reason.TOO_MANY_ROWS);
    }

    @Property(tries = 500, seed = "204")
    void whatever_a_period_holds_a_file_leaves_each_of_its_rows_there_and_then_changes_nothing(@ForAll long seed) {
        Random random = new Random(seed);
        Story story = Story.of(Form.FEMA);
        for (int file = 0; file < 3; file++) {
            List<Map<Column, String>> rows = new ArrayList<>(List.of(Map.of(IDENTIFIER, "File " + file)));
            random.ints(random.nextInt(6))
                    .forEach(unused -> rows.add(Cells.filled(Map.of(
                            IDENTIFIER, List.of("TBD", "Engine", "engine").get(random.nextInt(3)),
                            REQUEST_NUMBER, List.of("", "", "E-1", "E-2").get(random.nextInt(4)),
                            LEADER, List.of("", "Ann", "Bo").get(random.nextInt(3)),
                            NOTES, List.of("", "DP 4").get(random.nextInt(2))))));
            ImportLists command = of(list("A", rows));

            story.plan(command);

            List<Row> kept = story.list("list1").content().rows(Table.RESOURCES);
            assertThat(kept.size()).isGreaterThanOrEqualTo(rows.size());
            assertThat(rows)
                    .allMatch(row ->
                            kept.stream().anyMatch(own -> own.cells().entrySet().containsAll(row.entrySet())));
            assertThat(story.refusal(Role.RESL, command).cause()).isEqualTo(Reason.UNCHANGED);
        }
    }

    private static ImportLists of(FiledList... lists) {
        return new ImportLists(PERIOD, "plan.csv", List.of(lists));
    }

    private static FiledList list(String division, List<Map<Column, String>> resources) {
        List<Row> rows = IntStream.range(0, resources.size())
                .mapToObj(i -> new Row("r" + i, resources.get(i)))
                .toList();
        return new FiledList(
                "", new Content(Map.of(Field.DIVISION, division), Map.of(), Map.of(Table.RESOURCES, rows)), false);
    }

    private static FiledList supervised(Map<Column, String> person, boolean continues) {
        return new FiledList(
                "", list("A", List.of()).content().with(Table.PERSONNEL, List.of(new Row("p", person))), continues);
    }
}
