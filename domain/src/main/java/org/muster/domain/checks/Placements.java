package org.muster.domain.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muster.domain.content.Content;
import org.muster.domain.form.Form;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Revision;
import org.muster.domain.period.ById;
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
        /** The values by which a check names this row's list, in a map that can be added to. */
        Map<String, String> whereabouts() {
            Map<String, String> args = new HashMap<>(list.place());
            args.put("where", list.where());
            args.put("list", list.id());
            return args;
        }

        public Refused refuseAsInForce() {
            return Reason.IN_FORCE_ELSEWHERE
                    .refuse(row.get(Column.IDENTIFIER), list.where())
                    .with(list.place());
        }
    }

    /** What a resource is known by: its roster entry, or its identifier. */
    record Name(Column column, String value) {}

    /** The placements of a period that has changed, with the lists that differ and every name that they had or have. */
    record Shift(Placements after, Set<String> lists, Set<Name> names) {}

    private final Period period;
    private final Function<AssignmentList, Optional<Content>> sheet;
    private final Map<Name, List<Placement>> byName;

    private Placements(
            Period period, Function<AssignmentList, Optional<Content>> sheet, Map<Name, List<Placement>> byName) {
        this.period = period;
        this.sheet = sheet;
        this.byName = byName;
    }

    /** Whether a row holds the place of a resource that is not yet known: TBD, in any form's word. */
    public static boolean isPlaceholder(Row row) {
        return isTyped(row) && PLACEHOLDERS.contains(PlainText.folded(row.get(Column.IDENTIFIER)));
    }

    public static Placements beingDrafted(Period period) {
        return of(period, list -> Optional.of(list.content()), list -> true);
    }

    public static Placements inForce(Period period) {
        return of(period, list -> list.lastRevision().map(Revision::content), list -> true);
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
        return Stream.concat(
                named(entry(row.get(Column.RESOURCE))),
                named(identifier(row)).filter(other -> typed || isTyped(other.row())));
    }

    /** Whether a roster entry is on some list: linked, or typed under its name. */
    public boolean holds(Row entry) {
        return byName.containsKey(entry(entry.id()))
                || named(identifier(entry)).anyMatch(placement -> isTyped(placement.row()));
    }

    Period period() {
        return period;
    }

    Stream<Placement> named(Name name) {
        return byName.getOrDefault(name, List.of()).stream();
    }

    /** The same placements in another state of the period, earlier or later. Only the lists that differ are read. */
    Shift shiftTo(Period other) {
        Set<String> changed = Stream.concat(period.lists().values().stream(), other.lists().values().stream())
                .map(AssignmentList::id)
                .filter(id ->
                        !Objects.equals(period.lists().get(id), other.lists().get(id)))
                .collect(Collectors.toSet());
        Placements added = of(other, sheet, changed::contains);
        Set<Name> names =
                new HashSet<>(of(period, sheet, changed::contains).byName.keySet());
        names.addAll(added.byName.keySet());

        ById<AssignmentList> order = ById.of(other.lists());
        Map<Name, List<Placement>> all = names.isEmpty() ? byName : new HashMap<>(byName);
        for (Name name : names) {
            List<Placement> holders = Stream.concat(
                            named(name)
                                    .filter(kept ->
                                            !changed.contains(kept.list().id())),
                            added.named(name))
                    .sorted(Comparator.comparingInt(
                            holder -> order.indexOf(holder.list().id())))
                    .toList();
            all.compute(name, (same, before) -> holders.isEmpty() ? null : holders);
        }
        return new Shift(new Placements(other, sheet, all), changed, names);
    }

    private static Placements of(
            Period period, Function<AssignmentList, Optional<Content>> sheet, Predicate<String> wanted) {
        Placements placements = new Placements(period, sheet, new HashMap<>());
        period.activeLists().stream()
                .filter(list -> wanted.test(list.id()))
                .forEach(list -> sheet.apply(list).ifPresent(content -> placements.add(list, content)));
        return placements;
    }

    private void add(AssignmentList list, Content content) {
        for (Row row : content.rows(Table.RESOURCES)) {
            Placement placement = new Placement(list, row);
            if (!isTyped(row)) {
                add(entry(row.get(Column.RESOURCE)), placement);
            }
            Name identifier = identifier(row);
            if (!identifier.value().isEmpty() && !PLACEHOLDERS.contains(identifier.value())) {
                add(identifier, placement);
            }
        }
    }

    private void add(Name name, Placement placement) {
        byName.computeIfAbsent(name, first -> new ArrayList<>(1)).add(placement);
    }

    private static Name entry(String resource) {
        return new Name(Column.RESOURCE, resource);
    }

    private static Name identifier(Row row) {
        return new Name(Column.IDENTIFIER, PlainText.folded(row.get(Column.IDENTIFIER)));
    }

    private static boolean isTyped(Row row) {
        return row.get(Column.RESOURCE).isEmpty();
    }
}
