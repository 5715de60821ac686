package org.muster.query.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.muster.domain.Story.INCIDENT;
import static org.muster.domain.Story.PERIOD;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.domain.RandomPlanning;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.incident.staffing.AssignRole;
import org.muster.domain.incident.staffing.RevokeRole;
import org.muster.domain.list.editing.MoveResource;
import org.muster.domain.period.sharing.AddSharedFact;
import org.muster.domain.radio.channels.AddChannel;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.ResourceKind;
import org.muster.domain.roster.checkin.ChangeRosterEntry;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import org.muster.domain.worksheet.Category;
import org.muster.domain.worksheet.LineField;
import org.muster.domain.worksheet.tactics.ChangeWorksheetCategory;
import org.muster.domain.worksheet.tactics.ChangeWorksheetCell;
import org.muster.query.Audit;
import tools.jackson.databind.json.JsonMapper;

class IncidentHistoryTest extends Audit {
    private IncidentHistory history() {
        record();
        return new IncidentHistory(gate, projections, log, new Chronicle(log, projections));
    }

    private IncidentHistory.Page page(Map<String, ?> query, int limit) {
        return history().page(AUDITOR, INCIDENT, JsonMapper.shared().convertValue(query, HistoryQuery.class), limit);
    }

    private List<HistoryEntry> entries(Map<String, ?> query) {
        return page(query, 1000).entries().stream().map(Deed::entry).toList();
    }

    private Stream<String> types(Map<String, ?> query) {
        return entries(query).stream().map(HistoryEntry::type);
    }

    @Test
    void a_burst_lasts_through_a_colleagues_work_elsewhere_and_opens_into_its_events() {
        story.draft("a", "engine");
        changeCell(Role.OSC, "a", Table.RESOURCES, "engine", Column.LEADER, "Sam Ito");
        story.type("a", " Mop up.");

        List<HistoryEntry> entries = entries(Map.of("list", "a"));

        assertThat(entries)
                .extracting(HistoryEntry::type, HistoryEntry::count)
                .containsExactly(
                        tuple("TextChanged", 2),
                        tuple("CellChanged", 1),
                        tuple("RowAdded", 1),
                        tuple("AssignmentListCreated", 1));
        assertThat(entries(Map.of("types", List.of("TextChanged"), "bursts", false)))
                .map(entry -> entry.diff().get(entry.diff().size() - 1).text())
                .containsExactly(" Mop up.", "Hold the line.");
    }

    @Test
    void a_signature_ends_a_burst() {
        story.draft("a");
        story.approve("a");
        story.type("a", " Mop up.");

        assertThat(entries(Map.of("types", List.of("TextChanged"))))
                .map(HistoryEntry::count)
                .containsExactly(1, 1);
    }

    @Test
    void a_role_is_the_one_held_at_the_time() {
        story.draft("a", "engine");
        changeCell(Role.OSC, "a", Table.RESOURCES, "engine", Column.LEADER, "As chief");
        story.send(Role.IC, new AssignRole("osc", Role.PLANNER));
        story.send(Role.IC, new RevokeRole("osc", Role.OSC));
        changeCell(Role.OSC, "a", Table.RESOURCES, "engine", Column.NOTES, "As planner");

        assertThat(entries(Map.of("role", "OSC"))).singleElement().asString().contains("As chief");
        assertThat(page(Map.of("person", "id-osc"), 10).entries())
                .map(Deed::roles)
                .containsExactly(List.of(Role.PLANNER), List.of(Role.OSC));
    }

    @Test
    void a_resource_is_found_on_the_roster_on_its_rows_and_in_the_lists_that_began_with_it() {
        story.draft("a", "other");
        story.draft("b");
        assignFromRoster("a", "e12", "Engine 12", "4");
        story.plan(new ChangeRosterEntry("e12", Column.LEADER, "", "Sam Ito"));
        story.plan(new MoveResource(PERIOD, "a", "e12", "b", null));
        carryForward("night1");

        List<Deed> deeds = page(Map.of("identifier", "engine12"), 10).entries();

        assertThat(deeds)
                .extracting(
                        deed -> deed.entry().type(),
                        Deed::list,
                        deed -> deed.entry().label())
                .containsExactly(
                        tuple("AssignmentListCreated", "b", ""),
                        tuple("RowRemoved", "a", "Engine 12"),
                        tuple("RowAdded", "b", "Engine 12"),
                        tuple("RosterEntryChanged", null, "Engine 12"),
                        tuple("RowAdded", "a", "Engine 12"),
                        tuple("ResourceCheckedIn", null, ""));
        assertThat(deeds.get(1).otherLists().get("b").division()).isEqualTo("B");
    }

    @Test
    void a_list_is_followed_through_every_period_unless_one_is_named_and_both_ends_of_a_time_count() {
        story.draft("a");
        story.draft("b");
        carryForward("night1");
        String created =
                entries(Map.of("list", "b", "period", PERIOD)).get(1).time().toString();

        assertThat(types(Map.of("list", "a")))
                .containsExactly("AssignmentListCreated", "TextChanged", "AssignmentListCreated");
        assertThat(types(Map.of("period", "night1")))
                .containsExactly("AssignmentListCreated", "AssignmentListCreated", "OperationalPeriodOpened");
        assertThat(types(Map.of("from", created, "to", created))).containsExactly("AssignmentListCreated");
        assertThat(history().choices(AUDITOR, INCIDENT, null).lists())
                .map(IncidentHistory.Listed::list)
                .containsExactly("a", "b");
    }

    @Test
    void a_filter_that_could_match_nothing_is_refused() {
        assertThat(Stream.of(
                                Map.of("types", List.of("CellChange")),
                                Map.of("role", "CHIEF"),
                                Map.of("from", "1432"),
                                Map.of("resource", "nobody"),
                                Map.of("period", "never"))
                        .map(query -> Story.refusalOf(() -> entries(query)).cause()))
                .containsExactly(
                        Reason.INVALID_CHOICE,
                        Reason.INVALID_CHOICE,
                        Reason.MALFORMED,
                        Reason.NO_SUCH_RESOURCE,
                        Reason.NO_SUCH_PERIOD);
    }

    @Test
    void pages_and_rows_hold_every_event_of_any_story_once_and_in_order() {
        RandomPlanning planning = new RandomPlanning(new Random(204), false);
        IntStream.range(0, 400).forEach(i -> planning.step());
        story = planning.story();
        long events = record();

        List<HistoryEntry> paged = new ArrayList<>(
                page(Map.of(), 7).entries().stream().map(Deed::entry).toList());
        for (boolean more = true; more; ) {
            IncidentHistory.Page page =
                    page(Map.of("before", paged.get(paged.size() - 1).position()), 7);
            page.entries().forEach(deed -> paged.add(deed.entry()));
            more = page.more();
        }

        assertThat(paged)
                .map(HistoryEntry::position)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(paged.stream().mapToLong(HistoryEntry::count).sum()).isEqualTo(events);
        Collections.reverse(paged);
        assertThat(new HistoryRows(log, projections).upTo(INCIDENT, events))
                .allMatch(row -> row.size() == HistoryRows.HEADINGS.size())
                .map(row -> Long.valueOf(row.get(0)))
                .isEqualTo(paged.stream().map(HistoryEntry::position).toList());
    }

    @Test
    void a_row_says_who_changed_what_from_what_and_rows_end_where_they_are_asked_to() {
        story.draft("a", "engine");
        changeCell(Role.OSC, "a", Table.RESOURCES, "engine", Column.LEADER, "Sam Ito");
        changeCell(Role.OSC, "a", Table.RESOURCES, "engine", Column.LEADER, "Noor Haddad");
        long position = record();
        story.type("a", " Mop up.");
        record();

        assertThat(new HistoryRows(log, projections).upTo(INCIDENT, position))
                .anyMatch(row -> row.contains("Hold the line."))
                .last()
                .isEqualTo(List.of(
                        "" + position,
                        "" + position,
                        "1",
                        "2026-07-13T20:00:" + position + "-06:00",
                        "The osc",
                        "OSC",
                        "Day 1",
                        "Division A",
                        "cell changed",
                        "engine",
                        "leader",
                        "Sam Ito",
                        "Noor Haddad",
                        "table: resources"));
    }

    @Test
    void a_row_spells_out_what_was_added_and_names_what_its_event_has_only_an_id_for() {
        story.draft("a", "engine");
        story.approve("a");
        story.plan(new AddChannel("cmd", Map.of(Column.NAME, "Cedar Repeater")));
        story.plan(new AddSharedFact(Story.PERIOD, "f", Table.COMMUNICATIONS, Map.of(Column.CHANNEL, "cmd")));
        story.plan(new ChangeWorksheetCategory(Story.PERIOD, "k", null, new Category("Crews", ResourceKind.CREW, "")));
        story.plan(new ChangeWorksheetCell(Story.PERIOD, "c", LineField.DIVISION, null, "", "C"));
        story.plan(new ChangeWorksheetCell(Story.PERIOD, "c", LineField.REQUIRED, "k", "", "2"));
        story.plan(new ChangeWorksheetCell(Story.PERIOD, "a", LineField.EQUIPMENT, null, "", "Pumps"));

        assertThat(new HistoryRows(log, projections).upTo(INCIDENT, record()))
                .map(row -> String.join("|", row.subList(HistoryRows.HEADINGS.indexOf("List"), row.size())))
                .noneMatch(row -> row.contains("{") || row.contains("["))
                .endsWith(
                        "|channel added|||||name: Cedar Repeater",
                        "|shared fact added|Cedar Repeater||||table: communications, channel: cmd",
                        "|worksheet category changed||||name: Crews, kind: crew|",
                        "Division C|worksheet cell changed||division||C|",
                        "Division C|worksheet cell changed|Crews|required||2|",
                        "Division A|worksheet cell changed||equipment||Pumps|");
    }
}
