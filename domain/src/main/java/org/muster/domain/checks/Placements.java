package org.muster.domain.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muster.domain.content.Content;
import org.muster.domain.form.Form;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refused;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Where resources stand on a period's sheets, indexed so that finding a row's twin takes no search. */
public final class Placements {
    private static final Set<String> PLACEHOLDERS =
            Arrays.stream(Form.values()).map(Form::placeholder).collect(Collectors.toUnmodifiableSet());

    /** A row of block 5 on its list. */
    public record Placement(AssignmentList list, Row row) {
        public Refused refuseAsInForce() {
            return Reason.IN_FORCE_ELSEWHERE
                    .refuse(row.get(Column.IDENTIFIER), list.where())
                    .with(list.place());
        }
    }

    private final Map<String, List<Placement>> byRosterEntry = new HashMap<>();
    private final Map<String, List<Placement>> byIdentifier = new HashMap<>();

    private Placements() {}

    /** Whether a row holds the place of a resource that is not yet known: TBD, in any form's word. */
    public static boolean isPlaceholder(Row row) {
        return isTyped(row) && PLACEHOLDERS.contains(PlainText.folded(row.get(Column.IDENTIFIER)));
    }

    public static Placements beingDrafted(Period period) {
        Placements placements = new Placements();
        period.activeLists().forEach(list -> placements.add(list, list.content()));
        return placements;
    }

    public static Placements inForce(Period period) {
        Placements placements = new Placements();
        period.activeLists()
                .forEach(list -> list.lastRevision().ifPresent(revision -> placements.add(list, revision.content())));
        return placements;
    }

    /**
     * The other rows that hold the same resource: the same roster entry or, where either row was typed, the same
     * identifier. Two roster entries of one name are two resources.
     */
    public Stream<Placement> twinsOf(AssignmentList list, Row row) {
        return holdersOf(row)
                .filter(other -> !(other.list().id().equals(list.id())
                        && other.row().id().equals(row.id())));
    }

    /** The same for a row of another period, which may well have the ids of one here. */
    Stream<Placement> holdersOf(Row row) {
        boolean typed = isTyped(row);
        Stream<Placement> sameEntry = byRosterEntry.getOrDefault(row.get(Column.RESOURCE), List.of()).stream();
        Stream<Placement> sameName =
                byIdentifier.getOrDefault(PlainText.folded(row.get(Column.IDENTIFIER)), List.of()).stream()
                        .filter(other -> typed || isTyped(other.row()));
        return Stream.concat(sameEntry, sameName);
    }

    /** Whether a roster entry is on some list: linked, or typed under its name. */
    public boolean holds(Row entry) {
        return byRosterEntry.containsKey(entry.id())
                || byIdentifier.getOrDefault(PlainText.folded(entry.get(Column.IDENTIFIER)), List.of()).stream()
                        .anyMatch(placement -> isTyped(placement.row()));
    }

    private void add(AssignmentList list, Content content) {
        for (Row row : content.rows(Table.RESOURCES)) {
            Placement placement = new Placement(list, row);
            if (!isTyped(row)) {
                byRosterEntry
                        .computeIfAbsent(row.get(Column.RESOURCE), entry -> new ArrayList<>())
                        .add(placement);
            }
            String identifier = PlainText.folded(row.get(Column.IDENTIFIER));
            if (!identifier.isEmpty() && !PLACEHOLDERS.contains(identifier)) {
                byIdentifier
                        .computeIfAbsent(identifier, name -> new ArrayList<>())
                        .add(placement);
            }
        }
    }

    private static boolean isTyped(Row row) {
        return row.get(Column.RESOURCE).isEmpty();
    }
}
