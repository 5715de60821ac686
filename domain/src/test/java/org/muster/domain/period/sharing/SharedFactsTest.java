package org.muster.domain.period.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;
import static org.muster.domain.Story.START;
import static org.muster.domain.table.Column.BRANCH;
import static org.muster.domain.table.Column.CHANNEL;
import static org.muster.domain.table.Column.CONTACT;
import static org.muster.domain.table.Column.EMERGENCY;
import static org.muster.domain.table.Column.NAME;
import static org.muster.domain.table.Column.POST;
import static org.muster.domain.table.Column.PRIMARY;
import static org.muster.domain.table.Column.RX_FREQUENCY;
import static org.muster.domain.table.Column.TEXT;
import static org.muster.domain.table.Column.TITLE;
import static org.muster.domain.table.Column.TX_FREQUENCY;
import static org.muster.domain.table.Table.COMMUNICATIONS;
import static org.muster.domain.table.Table.PARAGRAPHS;
import static org.muster.domain.table.Table.PERSONNEL;
import static org.muster.domain.table.Table.RESOURCES;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.decision.Command;
import org.muster.domain.form.Form;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Check;
import org.muster.domain.list.Status;
import org.muster.domain.list.approval.DiscardCorrection;
import org.muster.domain.list.editing.AddRow;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.list.editing.ChangeField;
import org.muster.domain.list.editing.PickChannel;
import org.muster.domain.list.editing.RemoveRow;
import org.muster.domain.period.SharedFact;
import org.muster.domain.period.planning.CreateAssignmentList;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.radio.channels.AddChannel;
import org.muster.domain.radio.channels.ChangeChannel;
import org.muster.domain.radio.channels.RemoveChannel;
import org.muster.domain.refusal.Refused;
import org.muster.domain.roster.checkin.ChangeRosterEntry;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.sources.Drift;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;

class SharedFactsTest {
    private final Story story = Story.of(Form.FEMA);

    private void share(String id, Table table, Map<Column, String> cells) {
        story.plan(new AddSharedFact(PERIOD, id, table, cells));
    }

    private void channel(String id, String name, String frequency) {
        story.plan(new AddChannel(id, Map.of(NAME, name, RX_FREQUENCY, frequency, TX_FREQUENCY, frequency)));
    }

    private void add(String list, Table table, String row, Map<Column, String> cells) {
        story.plan(new AddRow(PERIOD, list, table, row, cells, null));
    }

    private List<String> read(String list, Table table, Column... columns) {
        return story.list(list).content().rows(table).stream()
                .map(row -> Arrays.stream(columns).map(row::get).collect(Collectors.joining("|")))
                .toList();
    }

    private List<String> outOfStep(String list) {
        return story.checks(list).stream()
                .filter(check -> check.code().equals("out-of-step"))
                .map(check -> String.join(
                        " ", check.args().get("source"), check.args().get("action"), check.field()))
                .toList();
    }

    private void update() {
        story.plan(story.updateOfAll());
        assertThat(story.updateOfAll().lists()).isEmpty();
    }

    @Test
    void a_new_list_starts_with_the_facts_for_its_branch() {
        channel("cmd", "Cedar Repeater", "170.9750");
        share("osc", PERSONNEL, Map.of(POST, "chief", NAME, "Dana", CONTACT, "970-555-0101"));
        share("any", PERSONNEL, Map.of(POST, "director", NAME, "Ana"));
        share("b2", PERSONNEL, Map.of(POST, "director", BRANCH, "II", NAME, "Luis"));
        share("snags", PARAGRAPHS, Map.of(TITLE, "Safety", TEXT, "Post lookouts."));
        share("river", PARAGRAPHS, Map.of(BRANCH, "I", TEXT, "Wear flotation."));
        share("net", COMMUNICATIONS, Map.of(CHANNEL, "cmd"));
        share("med", COMMUNICATIONS, Map.of(NAME, "Medical Unit", PRIMARY, "970-555-0199", EMERGENCY, "true"));

        assertThat(story.plan(new CreateAssignmentList(PERIOD, "a", "2", "A", null, null)))
                .hasSize(1);
        assertThat(read("a", PERSONNEL, POST, NAME)).containsExactly("chief|Dana", "director|Luis", "supervisor|");
        assertThat(read("a", PARAGRAPHS, TEXT)).containsExactly("Post lookouts.");
        assertThat(read("a", COMMUNICATIONS, NAME, PRIMARY, EMERGENCY))
                .containsExactly("Cedar Repeater|170.9750|", "Medical Unit|970-555-0199|true");
        assertThat(outOfStep("a")).isEmpty();

        story.plan(new ChangeField(PERIOD, "a", Field.BRANCH, "2", "I"));
        update();
        assertThat(read("a", PERSONNEL, NAME)).containsExactly("Dana", "Ana", "");
        assertThat(read("a", PARAGRAPHS, TEXT)).containsExactly("Post lookouts.", "Wear flotation.");
    }

    @Test
    void a_changed_frequency_reaches_no_signed_sheet_until_it_is_approved_as_a_correction() {
        channel("tac", "Tac 2", "168.2000");
        for (String list : List.of("a", "b", "c")) {
            story.draft(list);
            story.plan(new PickChannel(PERIOD, list, "line", "tac"));
        }
        story.draft("d");
        story.approve("a");
        story.submit("b");
        story.approve("d");
        story.plan(new ChangeChannel("tac", TX_FREQUENCY, "168.2000", "168.6000"));
        assertThat(story.list("a").status()).isEqualTo(Status.APPROVED);
        assertThat(outOfStep("a")).containsExactly("radioPlan change communications/line/primary");

        update();
        assertThat(story.period().activeLists())
                .map(AssignmentList::status)
                .containsExactly(Status.DRAFT, Status.DRAFT, Status.DRAFT, Status.APPROVED);
        assertThat(read("a", COMMUNICATIONS, PRIMARY)).containsExactly("RX 168.2000 TX 168.6000");
        assertThat(story.list("a")
                        .lastRevision()
                        .orElseThrow()
                        .content()
                        .row(COMMUNICATIONS, "line")
                        .get(PRIMARY))
                .isEqualTo("168.2000");

        story.plan(new DiscardCorrection(PERIOD, "a", story.version("a")));
        assertThat(outOfStep("a")).hasSize(1);
    }

    @Test
    void an_update_is_just_what_was_previewed_or_nothing() {
        story.draft("a");
        story.draft("b");
        share("snags", PARAGRAPHS, Map.of(TEXT, "Post lookouts."));
        UpdateFromSources stale = story.updateOfAll();
        story.plan(new ChangeSharedFact(PERIOD, "snags", TEXT, "Post lookouts.", "Stay out."));
        assertThat(story.refusal(Role.RESL, stale).code()).isEqualTo("preview-outdated");

        UpdateFromSources beforeSigning = story.updateOfAll();
        story.submit("b");
        assertThat(story.refusal(Role.RESL, beforeSigning).args()).containsEntry("division", "B");
        assertThat(read("a", PARAGRAPHS, TEXT)).isEmpty();

        UpdateFromSources beforeTyping = story.updateOfAll();
        story.type("a", " Mop up.");
        story.plan(new UpdateFromSources(PERIOD, beforeTyping.lists().subList(0, 1)));
        assertThat(read("a", PARAGRAPHS, TEXT)).containsExactly("Stay out.");
        assertThat(story.list("b").status()).isEqualTo(Status.SUBMITTED);
    }

    @Test
    void a_list_that_already_reads_as_the_facts_do_keeps_its_signatures() {
        story.draft("a");
        story.plan(new ChangeCell(PERIOD, "a", PERSONNEL, "chief", NAME, "", "Dana"));
        story.plan(new ChangeCell(PERIOD, "a", PERSONNEL, "chief", CONTACT, "", "970-555-0101"));
        add("a", PERSONNEL, "deputy", Map.of(POST, "chief", NAME, "Sam"));
        share("osc", PERSONNEL, Map.of(POST, "chief", NAME, "Dana"));
        assertThat(outOfStep("a")).isEmpty();

        story.plan(new ChangeSharedFact(PERIOD, "osc", NAME, "Dana", "Luis"));
        update();
        assertThat(read("a", PERSONNEL, NAME, CONTACT))
                .as("Dana's number goes with her, and the deputy stays")
                .containsExactly("Luis|", "|", "|", "Sam|");
    }

    @Test
    void what_leaves_its_source_leaves_the_lists_and_can_come_back() {
        channel("tac", "Tac 2", "168.2000");
        share("osc", PERSONNEL, Map.of(POST, "chief", NAME, "Dana"));
        share("snags", PARAGRAPHS, Map.of(TEXT, "Post lookouts."));
        story.draft("a");
        story.plan(new PickChannel(PERIOD, "a", "line", "tac"));
        story.plan(new RemoveSharedFact(PERIOD, "osc"));
        story.plan(new RemoveSharedFact(PERIOD, "snags"));
        story.plan(new RemoveChannel("tac"));
        assertThat(outOfStep("a"))
                .containsExactly(
                        "sharedFacts change personnel/chief/name",
                        "sharedFacts remove paragraphs/snags/text",
                        "radioPlan remove communications/line/name");

        update();
        assertThat(story.list("a").content().tables()).isEqualTo(Content.blank().tables());

        share("snags", PARAGRAPHS, Map.of(TEXT, "Post lookouts."));
        update();
        assertThat(read("a", PARAGRAPHS, TEXT)).containsExactly("Post lookouts.");
    }

    @Test
    void a_typed_line_is_out_of_step_only_if_it_gives_a_channel_a_frequency_that_it_does_not_have() {
        channel("tac", "Tac 2", "168.2000 N");
        story.draft("a");
        add("a", COMMUNICATIONS, "right", Map.of(NAME, "TAC2", PRIMARY, "168,20 MHz"));
        add("a", COMMUNICATIONS, "phone", Map.of(NAME, "Tac 2", PRIMARY, "970.555.0101"));
        add("a", COMMUNICATIONS, "other", Map.of(NAME, "Tac 3", PRIMARY, "168.6000"));
        add("a", COMMUNICATIONS, "wrong", Map.of(NAME, "Tac 2", PRIMARY, "168.0200"));

        assertThat(outOfStep("a")).containsExactly("radioPlan change communications/wrong/primary");
    }

    @Test
    void the_roster_overrules_a_row_but_never_blanks_it() {
        story.plan(new CheckInResource("e12", Map.of(Column.IDENTIFIER, "Engine 12", Column.LEADER, "Ríos")));
        story.draft("a");
        story.plan(new AssignResource(PERIOD, "a", "engine", "e12", null, null, null, "Tac 2", "DP 3", null, null));
        assertThat(outOfStep("a")).isEmpty();

        story.plan(new ChangeRosterEntry("e12", Column.LEADER, "Ríos", "Becker"));
        assertThat(outOfStep("a")).containsExactly("roster change resources/engine/leader");
        assertThat(story.checks("a").get(0).args())
                .containsEntry("name", "Engine 12")
                .containsEntry("value", "Becker");
        update();
        assertThat(read("a", RESOURCES, Column.LEADER, CONTACT, Column.NOTES)).containsExactly("Becker|Tac 2|DP 3");
    }

    @Test
    void a_period_that_is_carried_forward_keeps_its_facts_and_their_links() {
        share("snags", PARAGRAPHS, Map.of(TEXT, "Post lookouts."));
        story.draft("a");
        story.plan(new OpenOperationalPeriod(
                "day2", START.plus(Duration.ofDays(1)), START.plus(Duration.ofDays(2)), null, null, PERIOD));
        assertThat(story.checks("day2", "a")).map(Check::code).doesNotContain("out-of-step");

        story.plan(new ChangeSharedFact("day2", "snags", TEXT, "Post lookouts.", "Stay out."));
        assertThat(story.checks("day2", "a")).map(Check::field).contains("paragraphs/snags/text");
        assertThat(outOfStep("a")).isEmpty();
    }

    @Test
    void bad_facts_and_channels_are_refused_by_name() {
        channel("tac", "Tac 2", "168.2000");

        assertThat(Stream.<Command>of(
                                new AddSharedFact(PERIOD, "f", PERSONNEL, Map.of(POST, "supervisor")),
                                new AddSharedFact(PERIOD, "f", RESOURCES, Map.of()),
                                new AddSharedFact(PERIOD, "f", COMMUNICATIONS, Map.of(CHANNEL, "none")),
                                new RemoveSharedFact(PERIOD, "f"),
                                new AddChannel("tac", Map.of()),
                                new ChangeChannel("tac", RX_FREQUENCY, "168.1000", "168.3000"),
                                new UpdateFromSources(PERIOD, List.of()))
                        .map(command -> story.refusal(Role.RESL, command).code()))
                .containsExactly(
                        "invalid-choice",
                        "invalid-choice",
                        "no-such-channel",
                        "no-such-fact",
                        "id-taken",
                        "clash",
                        "empty-field");
        assertThat(story.refusal(Role.AUDITOR, new RemoveChannel("tac")).code()).isEqualTo("forbidden");
    }

    @Property(seed = "205", tries = 150)
    void whatever_was_done_one_update_brings_every_list_in_step(@ForAll Random random) {
        Story tale = Story.of(Form.FEMA);
        tale.draft("a");
        for (int step = 0; step < 60; step++) {
            try {
                tale.plan(anything(random, tale));
            } catch (Refused refused) {
                continue;
            }
            if (step % 6 == 0 && !tale.updateOfAll().lists().isEmpty()) {
                tale.plan(tale.updateOfAll());
                assertThat(new Drift(tale.period().facts(), tale.sources())
                                .of(tale.list("a").copy()))
                        .isEmpty();
            }
        }
    }

    /** From so few ids and words that they keep meeting. */
    private static Command anything(Random random, Story tale) {
        Supplier<String> word =
                () -> List.of("", "I", "Tac", "168.20", "168.60").get(random.nextInt(5));
        Supplier<String> id = () -> List.of("x", "y", "z", "chief").get(random.nextInt(4));
        Table table = List.of(PERSONNEL, PARAGRAPHS, COMMUNICATIONS).get(random.nextInt(3));
        Function<List<Column>, Map<Column, String>> cells =
                columns -> columns.stream().collect(Collectors.toMap(column -> column, column -> switch (column) {
                    case POST -> random.nextBoolean() ? "chief" : "director";
                    case EMERGENCY -> Boolean.toString(random.nextBoolean());
                    default -> !column.isLink() ? word.get() : random.nextBoolean() ? id.get() : "";
                }));
        return switch (random.nextInt(9)) {
            case 0, 1 -> new AddSharedFact(PERIOD, id.get(), table, cells.apply(SharedFact.columnsFor(table)));
            case 2 -> new RemoveSharedFact(PERIOD, id.get());
            case 3 -> new AddChannel(id.get(), cells.apply(List.of(NAME, RX_FREQUENCY)));
            case 4 -> new RemoveChannel(id.get());
            case 5 -> new PickChannel(PERIOD, "a", id.get(), id.get());
            case 6 -> new AddRow(PERIOD, "a", table, "r" + tale.log().size(), cells.apply(table.columns()), null);
            case 7 -> new RemoveRow(PERIOD, "a", table, id.get());
            default ->
                new ChangeField(
                        PERIOD, "a", Field.BRANCH, tale.list("a").content().get(Field.BRANCH), word.get());
        };
    }
}
