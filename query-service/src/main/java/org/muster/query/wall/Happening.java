package org.muster.query.wall;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.content.ContentEvent.RowEvent;
import org.muster.domain.content.ContentEvent.RowRemoved;
import org.muster.domain.content.ContentEvent.TextChanged;
import org.muster.domain.content.LongText;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.list.StandingEvent;
import org.muster.domain.log.Event;
import org.muster.domain.naming.Spelling;
import org.muster.domain.table.Table;

/** What an event of a list amounts to for a room, and which row of block 5 it is about. */
public record Happening(What what, @Nullable String row) {
    /** A block that was edited, or something that was done. */
    public enum What {
        HEADING,
        PERSONNEL,
        RESOURCES,
        WORK_ASSIGNMENT,
        SPECIAL_INSTRUCTIONS,
        COMMUNICATIONS,
        CREATED,
        ASSIGNED,
        RELEASED,
        SUBMITTED,
        SIGNED,
        RETURNED,
        DISCARDED,
        ISSUED,
        RECEIVED,
        WITHDRAWN,
        RESTORED;

        /** Whether it can be told without telling of a draft. */
        boolean concernsPlanInForce() {
            return this == ISSUED || this == RECEIVED || this == WITHDRAWN || this == RESTORED;
        }

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }

    /** What is not named here, such as a comment, never reaches a wall. */
    private static final Map<Class<? extends Event>, What> DEEDS = Map.ofEntries(
            Map.entry(AssignmentListCreated.class, What.CREATED),
            Map.entry(ContentEvent.FieldChanged.class, What.HEADING),
            Map.entry(StandingEvent.AssignmentListSubmitted.class, What.SUBMITTED),
            Map.entry(StandingEvent.AssignmentListInitialled.class, What.SIGNED),
            Map.entry(StandingEvent.AssignmentListApproved.class, What.SIGNED),
            Map.entry(StandingEvent.AssignmentListReturned.class, What.RETURNED),
            Map.entry(StandingEvent.CorrectionDiscarded.class, What.DISCARDED),
            Map.entry(StandingEvent.RevisionIssued.class, What.ISSUED),
            Map.entry(StandingEvent.RevisionAcknowledged.class, What.RECEIVED),
            Map.entry(StandingEvent.RevisionPassedOn.class, What.RECEIVED),
            Map.entry(StandingEvent.AssignmentListWithdrawn.class, What.WITHDRAWN),
            Map.entry(StandingEvent.AssignmentListRestored.class, What.RESTORED));

    static Optional<Happening> of(Event event) {
        if (event instanceof TextChanged typed) {
            What block = typed.field() == LongText.WORK_ASSIGNMENT ? What.WORK_ASSIGNMENT : What.SPECIAL_INSTRUCTIONS;
            return Optional.of(new Happening(typed.row() == null ? block : What.RESOURCES, typed.row()));
        }
        if (event instanceof RowEvent edit) {
            return Optional.of(
                    edit.table() == Table.RESOURCES
                            ? new Happening(ofResource(edit), edit.row())
                            : new Happening(blockOf(edit.table()), null));
        }
        return Optional.ofNullable(DEEDS.get(event.getClass())).map(what -> new Happening(what, null));
    }

    /** The blocks in which two revisions differ. */
    static List<What> between(Content before, Content after) {
        EnumSet<What> parts = EnumSet.noneOf(What.class);
        if (!before.fields().equals(after.fields())) {
            parts.add(What.HEADING);
        }
        if (!before.get(LongText.WORK_ASSIGNMENT).equals(after.get(LongText.WORK_ASSIGNMENT))) {
            parts.add(What.WORK_ASSIGNMENT);
        }
        if (!before.get(LongText.SPECIAL_INSTRUCTIONS).equals(after.get(LongText.SPECIAL_INSTRUCTIONS))) {
            parts.add(What.SPECIAL_INSTRUCTIONS);
        }
        Arrays.stream(Table.values())
                .filter(table -> !before.rows(table).equals(after.rows(table)))
                .forEach(table -> parts.add(blockOf(table)));
        return List.copyOf(parts);
    }

    private static What ofResource(RowEvent edit) {
        if (edit instanceof ContentEvent.RowAdded || edit instanceof ContentEvent.RowRestored) {
            return What.ASSIGNED;
        }
        return edit instanceof RowRemoved ? What.RELEASED : What.RESOURCES;
    }

    private static What blockOf(Table table) {
        return switch (table) {
            case PERSONNEL -> What.PERSONNEL;
            case RESOURCES, SUPPLIES -> What.RESOURCES;
            case COMMUNICATIONS -> What.COMMUNICATIONS;
            case PARAGRAPHS -> What.SPECIAL_INSTRUCTIONS;
        };
    }
}
