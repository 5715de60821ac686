package org.muster.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.muster.domain.access.Role;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.decision.Command;
import org.muster.domain.form.Form;
import org.muster.domain.incident.IncidentField;
import org.muster.domain.incident.staffing.ChangeIncident;
import org.muster.domain.list.approval.DiscardCorrection;
import org.muster.domain.list.approval.RestoreAssignmentList;
import org.muster.domain.list.approval.ReturnAssignmentList;
import org.muster.domain.list.approval.SubmitAssignmentList;
import org.muster.domain.list.approval.WithdrawAssignmentList;
import org.muster.domain.list.editing.AddRow;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.ChangeAttachmentText;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.list.editing.ChangeField;
import org.muster.domain.list.editing.ChangeSpecialInstructions;
import org.muster.domain.list.editing.MoveResource;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.list.editing.ReorderRow;
import org.muster.domain.list.editing.RestoreRow;
import org.muster.domain.refusal.Cause;
import org.muster.domain.refusal.Refused;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.domain.text.Edit;
import org.muster.domain.text.RandomText;

/** Seeded commands of every kind for three lists. Many are refused, as real ones sometimes are. */
public final class RandomPlanning {
    public static final List<String> LISTS = List.of("a", "b", "c");

    private final Story story = Story.of(Form.FEMA);
    private final Random random;
    private final boolean onlyMovesResources;

    /** With {@code onlyMovesResources}, no command adds or removes a resource, and no list is withdrawn. */
    public RandomPlanning(Random random, boolean onlyMovesResources) {
        this.random = random;
        this.onlyMovesResources = onlyMovesResources;
        LISTS.forEach(list -> story.draft(list, list + "1", list + "2"));
    }

    public Story story() {
        return story;
    }

    public void step() {
        String list = any(LISTS);
        try {
            story.send(Role.IC, onlyMovesResources || random.nextBoolean() ? planning(list) : editing(list));
        } catch (Refused refused) {
            assertThat(refused.refusal().cause().kind()).isIn(Cause.Kind.AGAINST_A_RULE, Cause.Kind.NOT_FOUND);
        }
    }

    private Command planning(String list) {
        int version = story.version(list);
        return switch (random.nextInt(12)) {
            case 0, 1 -> new MoveResource(PERIOD, list, row(list), any(LISTS), null);
            case 2, 3, 4, 5 -> new SubmitAssignmentList(PERIOD, list, version, null);
            case 6, 7, 8, 9 -> story.approval(list);
            case 10 -> new DiscardCorrection(PERIOD, list, version);
            default -> random.nextBoolean() ? new ReturnAssignmentList(PERIOD, list, "No.") : typing(list);
        };
    }

    private Command editing(String list) {
        String word = RandomText.text(random, 3);
        return switch (random.nextInt(12)) {
            case 0 ->
                new AssignResource(
                        PERIOD,
                        list,
                        "r" + story.log().size(),
                        null,
                        "Engine " + random.nextInt(99),
                        word,
                        "3",
                        null,
                        null,
                        null,
                        row(list));
            case 1 -> new ReleaseResource(PERIOD, list, row(list));
            case 2 -> new RestoreRow(PERIOD, list, Table.RESOURCES, list + "1");
            case 3 -> new ReorderRow(PERIOD, list, Table.RESOURCES, row(list), row(list));
            case 4 -> new ChangeCell(PERIOD, list, Table.RESOURCES, row(list), Column.NOTES, "", word);
            case 5 ->
                new AddRow(
                        PERIOD, list, Table.COMMUNICATIONS, "r" + story.log().size(), Map.of(Column.NAME, word), null);
            case 6 ->
                new ChangeField(
                        PERIOD, list, Field.GROUP, story.list(list).content().get(Field.GROUP), word);
            case 7 ->
                random.nextInt(3) == 0
                        ? new WithdrawAssignmentList(PERIOD, list, word)
                        : new RestoreAssignmentList(PERIOD, list);
            case 8 -> new ChangeIncident(IncidentField.NUMBER, story.incident().number(), word);
            case 9 ->
                new ChangeAttachmentText(
                        PERIOD,
                        list,
                        row(list),
                        LongText.SITE_SAFETY,
                        story.version(list),
                        List.of(new Edit(0, 0, word)));
            case 10 ->
                new AddRow(
                        PERIOD,
                        list,
                        Table.SUPPLIES,
                        "s" + story.log().size(),
                        Map.of(Column.OWNER, row(list), Column.DESCRIPTION, word),
                        null);
            default -> typing(list);
        };
    }

    private Command typing(String list) {
        return new ChangeSpecialInstructions(
                PERIOD,
                list,
                story.version(list),
                RandomText.change(random, story.list(list).content().get(LongText.SPECIAL_INSTRUCTIONS))
                        .edits());
    }

    private String row(String list) {
        List<Row> rows = story.list(list).content().rows(Table.RESOURCES);
        return rows.isEmpty() ? "none" : any(rows).id();
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
