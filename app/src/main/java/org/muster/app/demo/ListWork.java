package org.muster.app.demo;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Role;
import org.muster.domain.comment.commenting.AddComment;
import org.muster.domain.content.LongText;
import org.muster.domain.decision.Command;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Recording;
import org.muster.domain.list.approval.ApproveAssignmentList;
import org.muster.domain.list.approval.InitialAssignmentList;
import org.muster.domain.list.approval.RecordApproval;
import org.muster.domain.list.approval.ReturnAssignmentList;
import org.muster.domain.list.approval.SubmitAssignmentList;
import org.muster.domain.list.approval.WithdrawAssignmentList;
import org.muster.domain.list.editing.AddRow;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.ChangeAttachmentText;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.list.editing.ChangeSpecialInstructions;
import org.muster.domain.list.editing.ChangeWorkAssignment;
import org.muster.domain.list.editing.MoveResource;
import org.muster.domain.list.editing.PickChannel;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.period.planning.CreateAssignmentList;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import org.muster.domain.text.Edit;
import org.muster.domain.worksheet.LineField;
import org.muster.domain.worksheet.tactics.ChangeWorksheetCell;

/** Turns a step of the script into the commands that a person's browser would send for one list. */
final class ListWork {
    private static final int KEYSTROKES = 3;
    private static final int NEXT_CELL = 12;
    private static final int THOUGHT = 45;

    /** A few words at a time, as they leave a browser. */
    private static final Pattern BURST = Pattern.compile("(\\s*\\S+){1,5}");

    private final String period;
    private final String list;
    private final Script.Step step;
    private final List<Move> moves = new ArrayList<>();

    private ListWork(String period, String list, Script.Step step) {
        this.period = period;
        this.list = list;
        this.step = step;
    }

    static List<Move> of(String period, String list, Script.Step step, Function<Role, String> names) {
        ListWork work = new ListWork(period, list, step);
        work.head();
        work.resources();
        work.write(LongText.WORK_ASSIGNMENT, step.work(), step.addWork());
        work.write(LongText.SPECIAL_INSTRUCTIONS, step.hazards(), step.addHazards());
        each(step.channels()).forEach(channel -> work.send(new PickChannel(period, list, channel, channel)));
        each(step.attach()).forEach(work::attach);
        work.sign(names);
        work.followUp();
        return work.moves;
    }

    private void head() {
        Map<String, String> place = step.create();
        if (place != null) {
            send(new CreateAssignmentList(
                    period,
                    list,
                    place.get("branch"),
                    place.get("division"),
                    place.get("group"),
                    place.get("stagingArea")));
        }
        each(step.personnel()).forEach((post, person) -> {
            change(Table.PERSONNEL, post, Column.NAME, person.get(0));
            change(Table.PERSONNEL, post, Column.CONTACT, person.get(1));
        });
    }

    /** A row's id is its request number, which is also the id that the import gave its roster entry. */
    private void resources() {
        each(step.assign())
                .forEach((row, notes) ->
                        send(new AssignResource(period, list, row, row, null, null, null, null, notes, null, null)));
        each(step.move()).forEach((row, to) -> send(new MoveResource(period, list, row, to, null)));
        each(step.release()).forEach(row -> send(new ReleaseResource(period, list, row)));
        each(step.notes()).forEach((row, notes) -> change(Table.RESOURCES, row, Column.NOTES, notes));
    }

    private void change(Table table, String row, Column column, String value) {
        send(
                NEXT_CELL,
                now -> new ChangeCell(
                        period,
                        list,
                        table,
                        row,
                        column,
                        now.content().row(table, row).get(column),
                        value));
    }

    private void write(LongText block, @Nullable String replacement, @Nullable String addition) {
        if (replacement != null) {
            type(block, replacement, true);
        }
        if (addition != null) {
            type(block, "\n" + addition, false);
        }
    }

    private void type(LongText block, String text, boolean overOldText) {
        BURST.matcher(text).results().forEach(burst -> {
            boolean first = burst.start() == 0;
            String words = burst.group();
            send(first ? THOUGHT : KEYSTROKES, now -> {
                int end = now.content().get(block).length();
                List<Edit> edits = List.of(new Edit(first && overOldText ? 0 : end, end, words));
                return block == LongText.WORK_ASSIGNMENT
                        ? new ChangeWorkAssignment(period, list, now.version(), edits)
                        : new ChangeSpecialInstructions(period, list, now.version(), edits);
            });
        });
    }

    private void attach(String row, Script.Attachment sheet) {
        change(Table.RESOURCES, row, Column.ATTACHMENT, "true");
        sheet.cells().forEach((column, value) -> change(Table.RESOURCES, row, column, value));
        sheet.texts()
                .forEach((field, text) -> send(
                        THOUGHT,
                        now -> new ChangeAttachmentText(
                                period, list, row, field, now.version(), List.of(new Edit(0, 0, text)))));
        for (int line = 0; line < sheet.supplies().size(); line++) {
            Map<Column, String> cells = new EnumMap<>(sheet.supplies().get(line));
            cells.put(Column.OWNER, row);
            send(new AddRow(period, list, Table.SUPPLIES, row + "-" + line, cells, null));
        }
    }

    private void sign(Function<Role, String> names) {
        String signature = step.sign();
        if (signature != null) {
            send(THOUGHT, now -> switch (signature) {
                case "submit" -> new SubmitAssignmentList(period, list, now.version(), null);
                case "initial" -> new InitialAssignmentList(period, list, now.version(), null);
                case "approve" -> new ApproveAssignmentList(period, list, now.version(), null, null);
                case "approveForAbsentCommander" -> new ApproveAssignmentList(period, list, now.version(), null, true);
                default -> throw new IllegalArgumentException("No such signature: " + signature);
            });
        }
        Role heard = step.byRadio();
        if (heard != null) {
            send(
                    THOUGHT,
                    now -> new RecordApproval(
                            period, list, now.version(), heard, names.apply(heard), Recording.Means.RADIO, null, null));
        }
        if (step.sendBack() != null) {
            send(new ReturnAssignmentList(period, list, step.sendBack()));
        }
        if (step.withdraw() != null) {
            send(new WithdrawAssignmentList(period, list, step.withdraw()));
        }
    }

    private void followUp() {
        each(step.require())
                .forEach((category, count) ->
                        send(new ChangeWorksheetCell(period, list, LineField.REQUIRED, category, "", count)));
        each(step.comment())
                .forEach((block, text) -> send(new AddComment(period, list, block.toString(), block, text)));
    }

    private void send(Command command) {
        moves.add(new Move(step.by(), NEXT_CELL, state -> command));
    }

    private void send(int pause, Function<AssignmentList, Command> command) {
        moves.add(new Move(step.by(), pause, state -> command.apply(state.list(list))));
    }

    private static <T> List<T> each(@Nullable List<T> given) {
        return requireNonNullElse(given, List.of());
    }

    private static <K, T> Map<K, T> each(@Nullable Map<K, T> given) {
        return requireNonNullElse(given, Map.of());
    }
}
