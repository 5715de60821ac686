package org.muster.domain.roster.checkin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.muster.domain.table.Column.CONTACT;
import static org.muster.domain.table.Column.IDENTIFIER;
import static org.muster.domain.table.Column.LEADER;
import static org.muster.domain.table.Column.PERSONS;
import static org.muster.domain.table.Column.REQUEST_NUMBER;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import org.muster.domain.log.Event;
import org.muster.domain.refusal.Refusal;
import org.muster.domain.roster.RosterEvent.RosterImported;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

class ImportRosterTest {
    private final Story story = Story.of(Form.FEMA);

    @Test
    void a_newer_export_updates_by_request_number_and_wipes_no_cell_typed_by_hand() {
        story.plan(new CheckInResource("e", Map.of(REQUEST_NUMBER, "e 12", IDENTIFIER, "Engine", CONTACT, "555-0101")));

        story.plan(file(List.of(Map.of(REQUEST_NUMBER, "E-12", IDENTIFIER, "Engine 612", CONTACT, "", PERSONS, "4"))));

        assertThat(entries())
                .containsExactly(new Row(
                        "e",
                        Map.of(REQUEST_NUMBER, "E-12", IDENTIFIER, "Engine 612", CONTACT, "555-0101", PERSONS, "4")));
    }

    @Test
    void an_id_which_no_mask_hides_holds_no_phone_number() {
        story.plan(file(List.of(led("Tender 4 (907) 555-0100", "Vega"), led("555-0101", "Okafor"))));

        assertThat(entries()).extracting(Row::id).containsExactly("Tender-4", "resource");
    }

    @Test
    void request_numbers_are_not_decimals_and_tell_namesakes_apart() {
        story.plan(file(List.of(numbered("C-1.2", "Crew"), numbered("C-1.20", "Crew"))));

        assertThat(entries()).extracting(entry -> entry.get(REQUEST_NUMBER)).containsExactly("C-1.2", "C-1.20");
    }

    @Test
    void a_row_without_a_number_updates_the_entry_of_its_name() {
        story.plan(file(List.of(numbered("E-1", "Engine 1"))));

        story.plan(file(List.of(led("engine  1", "Vega"))));

        assertThat(entries()).extracting(Row::id, entry -> entry.get(LEADER)).containsExactly(tuple("E-1", "Vega"));
    }

    @Test
    void a_resource_checked_in_without_its_number_gets_it_from_the_export() {
        story.plan(new CheckInResource("e", Map.of(IDENTIFIER, "Engine 1")));

        story.plan(file(List.of(numbered("E-1", "Engine 1"))));

        assertThat(entries()).containsExactly(new Row("e", numbered("E-1", "Engine 1")));
    }

    @Test
    void sorting_a_sheet_does_not_swap_the_leaders_of_namesakes() {
        story.plan(file(List.of(led("Engine 1", "Vega"), led("Engine 1", "Okafor"))));

        Refusal refusal = story.refusal(Role.RESL, file(List.of(led("Engine 1", "Okafor"), led("Engine 1", "Vega"))));

        assertThat(refusal.code()).isEqualTo("unchanged");
        assertThat(entries()).hasSize(2);
    }

    @Test
    void an_order_without_a_name_is_to_be_determined_but_never_loses_the_name_that_it_has() {
        story.plan(file(List.of(numbered("E-1", "Engine 1"))));

        story.plan(file(List.of(numbered("E-1", ""), numbered("E-2", ""))));

        assertThat(entries()).extracting(entry -> entry.get(IDENTIFIER)).containsExactly("Engine 1", "TBD");
    }

    @Test
    void rows_that_break_the_rosters_rules_are_refused() {
        assertThat(Stream.of(
                                file(List.of(numbered("E-1", "One"), numbered("e1", "Other"))),
                                file(List.of(led("", "Vega"))),
                                file(List.of(Map.of(IDENTIFIER, "One", PERSONS, "many"))))
                        .map(command -> story.refusal(Role.RESL, command).code()))
                .containsExactly("request-number-taken", "empty-field", "invalid-count");
    }

    @Test
    void an_event_holds_at_most_200_entries_and_each_has_an_id_of_its_own() {
        List<Event> events = story.plan(file(Collections.nCopies(401, led("Водовоз", "Vega"))));

        assertThat(events)
                .extracting(event -> ((RosterImported) event).entries().size())
                .containsExactly(200, 200, 1);
        assertThat(entries())
                .hasSize(401)
                .allSatisfy(entry -> assertThat(entry.id()).matches("[\\w-]{1,64}"));
    }

    @Property(seed = "204", tries = 500)
    void the_same_file_again_changes_nothing(@ForAll long seed) {
        Random random = new Random(seed);
        Story played = Story.of(Form.FEMA);
        for (int round = 0; round < 4; round++) {
            ImportRoster command = file(randomRows(random, round));
            played.plan(command);
            assertThat(played.refusal(Role.RESL, command).code()).isEqualTo("unchanged");
        }
    }

    /** Few names and values, so that rows collide in every way. One row is always new. */
    private static List<Map<Column, String>> randomRows(Random random, int round) {
        List<Map<Column, String>> rows = new ArrayList<>(List.of(numbered("S-" + round, "New")));
        for (int i = random.nextInt(random.nextBoolean() ? 10 : 90); i > 0; i--) {
            rows.add(Map.of(
                    REQUEST_NUMBER,
                    random.nextInt(4) == 0 ? "E-" + i : "",
                    IDENTIFIER,
                    random.nextBoolean() ? "Engine" : "Dozer",
                    LEADER,
                    List.of("", "Vega", "Okafor").get(random.nextInt(3)),
                    PERSONS,
                    List.of("", "3", "4").get(random.nextInt(3))));
        }
        Collections.shuffle(rows, random);
        return rows;
    }

    private Collection<Row> entries() {
        return story.roster().entries().values();
    }

    private static ImportRoster file(List<Map<Column, String>> rows) {
        return new ImportRoster("roster.csv", rows);
    }

    private static Map<Column, String> numbered(String number, String name) {
        return Map.of(REQUEST_NUMBER, number, IDENTIFIER, name);
    }

    private static Map<Column, String> led(String name, String leader) {
        return Map.of(IDENTIFIER, name, LEADER, leader);
    }
}
