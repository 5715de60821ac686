package org.muster.app.soak.random;

import java.util.Locale;
import org.muster.domain.comment.Block;
import org.muster.domain.comment.Comment;
import org.muster.domain.comment.commenting.AddComment;
import org.muster.domain.comment.commenting.AnswerComment;
import org.muster.domain.comment.commenting.ReopenComment;
import org.muster.domain.comment.commenting.ResolveComment;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.content.RemovedRow;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.editing.AddRow;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.ChangeAttachmentText;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.list.editing.ChangeField;
import org.muster.domain.list.editing.ChangeSpecialInstructions;
import org.muster.domain.list.editing.ChangeWorkAssignment;
import org.muster.domain.list.editing.CopyChannels;
import org.muster.domain.list.editing.CopyText;
import org.muster.domain.list.editing.MoveResource;
import org.muster.domain.list.editing.PickChannel;
import org.muster.domain.list.editing.PickResource;
import org.muster.domain.list.editing.Recipient;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.list.editing.RemoveRow;
import org.muster.domain.list.editing.ReorderRow;
import org.muster.domain.list.editing.RestoreRow;
import org.muster.domain.period.planning.CreateAssignmentList;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Commands that write on a list, or comment on it. */
final class EditingCommands {
    private EditingCommands() {}

    static void addTo(Deck deck) {
        deck.add(CreateAssignmentList.class, draw -> {
            String list = draw.line();
            return new CreateAssignmentList(
                    draw.periodId(), list, draw.value(Column.BRANCH), list.toUpperCase(Locale.ROOT), null, null);
        });
        deck.add(ChangeField.class, draw -> {
            Field field = draw.any(Field.values());
            String value = field == Field.BRANCH ? draw.value(Column.BRANCH) : draw.name();
            return new ChangeField(
                    draw.periodId(), draw.listId(), field, draw.list.content().get(field), value);
        });
        addTexts(deck);
        addResources(deck);
        addRows(deck);
        addComments(deck);
    }

    private static void addTexts(Deck deck) {
        deck.add(
                ChangeWorkAssignment.class,
                draw -> new ChangeWorkAssignment(
                        draw.periodId(),
                        draw.listId(),
                        draw.version(),
                        draw.changeOf(draw.list.content().get(LongText.WORK_ASSIGNMENT))));
        deck.add(
                ChangeSpecialInstructions.class,
                draw -> new ChangeSpecialInstructions(
                        draw.periodId(),
                        draw.listId(),
                        draw.version(),
                        draw.changeOf(draw.list.content().get(LongText.SPECIAL_INSTRUCTIONS))));
        deck.add(ChangeAttachmentText.class, draw -> {
            Row row = draw.row(Table.RESOURCES);
            return new ChangeAttachmentText(
                    draw.periodId(),
                    draw.listId(),
                    row.id(),
                    LongText.SITE_SAFETY,
                    draw.version(),
                    draw.changeOf(row.get(Column.SITE_SAFETY)));
        });
        deck.add(
                CopyText.class,
                draw -> new CopyText(
                        draw.periodId(),
                        draw.any(LongText.BLOCKS),
                        draw.sentence(),
                        draw.lists(Recipient::new),
                        draw.oneIn(3)));
    }

    private static void addResources(Deck deck) {
        deck.add(AssignResource.class, draw -> {
            String resource = draw.maybe(draw.resource().id());
            return new AssignResource(
                    draw.periodId(),
                    draw.listId(),
                    draw.freshId(),
                    resource,
                    resource == null ? draw.value(Column.IDENTIFIER) : null,
                    draw.maybe(draw.name()),
                    draw.maybe(draw.value(Column.PERSONS)),
                    draw.maybe(draw.value(Column.CONTACT)),
                    null,
                    draw.maybe(draw.value(Column.SHARED)),
                    draw.maybe(draw.row(Table.RESOURCES).id()));
        });
        deck.add(PickResource.class, draw -> {
            Row row = draw.row(Table.RESOURCES);
            return new PickResource(
                    draw.periodId(), draw.listId(), row.id(), draw.resource().id(), row.get(Column.IDENTIFIER));
        });
        deck.add(MoveResource.class, draw -> {
            AssignmentList to = draw.anyList();
            return new MoveResource(
                    draw.periodId(),
                    draw.listId(),
                    draw.row(Table.RESOURCES).id(),
                    to.id(),
                    draw.maybe(draw.freshId()),
                    draw.maybe(to.version()));
        });
        deck.add(
                ReleaseResource.class,
                draw -> new ReleaseResource(
                        draw.periodId(),
                        draw.listId(),
                        draw.row(Table.RESOURCES).id()));
    }

    private static void addRows(Deck deck) {
        deck.add(AddRow.class, draw -> {
            Table table = draw.any(Table.values());
            return new AddRow(
                    draw.periodId(),
                    draw.listId(),
                    table,
                    draw.freshId(),
                    draw.cells(table.columns().get(0), table.columns()),
                    draw.maybe(draw.row(table).id()));
        });
        deck.add(ChangeCell.class, draw -> {
            Table table = draw.any(Table.values());
            return SourceCommands.change(
                    draw,
                    draw.row(table),
                    table.columns(),
                    (row, column, previous, value) ->
                            new ChangeCell(draw.periodId(), draw.listId(), table, row, column, previous, value));
        });
        deck.add(ReorderRow.class, draw -> {
            Table table = draw.any(Table.values());
            return new ReorderRow(
                    draw.periodId(),
                    draw.listId(),
                    table,
                    draw.row(table).id(),
                    draw.maybe(draw.row(table).id()));
        });
        deck.add(RemoveRow.class, draw -> {
            Table table = draw.any(Table.values());
            Row row = draw.row(table);
            return new RemoveRow(draw.periodId(), draw.listId(), table, row.id(), draw.maybe(row.cells()));
        });
        deck.add(RestoreRow.class, draw -> {
            RemovedRow gone = draw.anyOr(
                    draw.list.copy().removed(), new RemovedRow(Table.RESOURCES, draw.row(Table.RESOURCES), null));
            return new RestoreRow(
                    draw.periodId(), draw.listId(), gone.table(), gone.row().id());
        });
        deck.add(
                PickChannel.class,
                draw -> new PickChannel(
                        draw.periodId(),
                        draw.listId(),
                        draw.oneIn(2)
                                ? draw.freshId()
                                : draw.row(Table.COMMUNICATIONS).id(),
                        draw.channel().id()));
        deck.add(
                CopyChannels.class,
                draw -> new CopyChannels(
                        draw.periodId(),
                        draw.listId(),
                        draw.some(() -> draw.row(Table.COMMUNICATIONS).id()),
                        draw.lists(Recipient::new)));
    }

    private static void addComments(Deck deck) {
        deck.add(
                AddComment.class,
                draw -> new AddComment(
                        draw.periodId(), draw.listId(), draw.freshId(), draw.any(Block.values()), draw.sentence()));
        deck.add(
                AnswerComment.class,
                draw -> new AnswerComment(draw.periodId(), draw.listId(), comment(draw), draw.sentence()));
        deck.add(ResolveComment.class, draw -> new ResolveComment(draw.periodId(), draw.listId(), comment(draw)));
        deck.add(ReopenComment.class, draw -> new ReopenComment(draw.periodId(), draw.listId(), comment(draw)));
    }

    private static String comment(Draw draw) {
        return draw.anyOr(
                draw.list.comments().all().stream().map(Comment::comment).toList(), Draw.NONE);
    }
}
