package org.muster.domain.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muster.domain.checks.Placements.Placement;
import org.muster.domain.content.Field;
import org.muster.domain.content.Location;
import org.muster.domain.content.LongText;
import org.muster.domain.incident.Incident;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Check;
import org.muster.domain.list.Heading;
import org.muster.domain.list.Status;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.sources.Drift;
import org.muster.domain.sources.Lazy;
import org.muster.domain.sources.Sources;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** The checks of one period as it stands. To add one, write a method and name it in {@link #findIn}. */
public final class Checks {
    private final Heading heading;
    private final Placements beingDrafted;
    private final Placements inForce;
    private final Drift drift;
    private final ResourceAdvice resources;

    /** By the list's id. Guarded by this. */
    private final Map<String, Findings> found;

    /** The checks of one state of a list. */
    record Findings(AssignmentList list, List<Check> checks) {}

    public Checks(Incident incident, Period period, Sources sources) {
        this(
                incident,
                sources,
                Placements.beingDrafted(period),
                Placements.inForce(period),
                new Lazy<>(() -> sources.overlapping(period.id()).stream()
                        .map(Placements::beingDrafted)
                        .toList()),
                Map.of());
    }

    Checks(
            Incident incident,
            Sources sources,
            Placements beingDrafted,
            Placements inForce,
            Supplier<List<Placements>> overlaps,
            Map<String, Findings> found) {
        Period period = beingDrafted.period();
        this.drift = new Drift(period.facts(), sources);
        this.resources = new ResourceAdvice(incident, period, sources, overlaps);
        this.heading = period.heading(incident);
        this.beingDrafted = beingDrafted;
        this.inForce = inForce;
        this.found = new HashMap<>(found);
    }

    public synchronized List<Check> of(AssignmentList list) {
        Findings known = found.get(list.id());
        List<Check> checks = known != null && known.list().equals(list) ? known.checks() : findIn(list);
        found.put(list.id(), new Findings(list, checks));
        return checks;
    }

    /** The advice that a signer of this list sees, or a refusal if any check blocks the signature. */
    public List<Check> adviceForSigning(AssignmentList list) {
        List<Check> checks = of(list);
        String blocking = checks.stream()
                .filter(Check::blocking)
                .map(Check::code)
                .distinct()
                .collect(Collectors.joining(", "));
        if (!blocking.isEmpty()) {
            throw Reason.BLOCKED.refuse(list.where(), blocking).with(list.place());
        }
        return checks;
    }

    /** Refuses to put these lists in force while one claims a resource that another sheet in force still has. */
    public void checkFreeToIssue(List<AssignmentList> lists) {
        List<String> replaced = lists.stream().map(AssignmentList::id).toList();
        for (AssignmentList list : lists) {
            unsharedRows(list)
                    .forEach(row -> inForce.twinsOf(list, row)
                            .filter(twin -> !replaced.contains(twin.list().id()))
                            .findFirst()
                            .ifPresent(twin -> {
                                throw twin.refuseAsInForce();
                            }));
        }
    }

    /** What has been found so far. */
    synchronized Map<String, Findings> found() {
        return new HashMap<>(found);
    }

    private List<Check> findIn(AssignmentList list) {
        if (list.status() == Status.WITHDRAWN) {
            return List.of();
        }
        return Stream.of(
                        noLocation(list),
                        resourcesTwice(list),
                        noWorkAssignment(list),
                        resourcesInForceElsewhere(list),
                        sharedOnlyHere(list),
                        headingChanged(list),
                        drift.of(list.copy()).stream().map(DriftAdvice::of),
                        ContactAdvice.of(list.content()),
                        resources.of(list.content()),
                        defersToBriefing(list))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<Check> noLocation(AssignmentList list) {
        return when(
                Location.of(list.content()).namesNothing(),
                new Check("no-location", true, Field.DIVISION.toString(), Map.of()));
    }

    private static Stream<Check> noWorkAssignment(AssignmentList list) {
        return when(
                PlainText.isBlank(list.content().get(LongText.WORK_ASSIGNMENT)),
                new Check("no-work-assignment", true, LongText.WORK_ASSIGNMENT.toString(), Map.of()));
    }

    private static Stream<Check> defersToBriefing(AssignmentList list) {
        return Advice.when(
                Deferral.isAllOf(list.content().get(LongText.WORK_ASSIGNMENT)),
                "defers-to-briefing",
                LongText.WORK_ASSIGNMENT);
    }

    /** Each row must be marked, so that the supervisor of either sheet knows that the resource is not theirs alone. */
    private Stream<Check> resourcesTwice(AssignmentList list) {
        return unsharedRows(list)
                .flatMap(row ->
                        beingDrafted.twinsOf(list, row).limit(1).map(twin -> onRow("resource-twice", true, row, twin)));
    }

    private Stream<Check> resourcesInForceElsewhere(AssignmentList list) {
        List<String> tiedTo = list.standing().tiedTo();
        return unsharedRows(list)
                .filter(row -> beingDrafted.twinsOf(list, row).findAny().isEmpty())
                .flatMap(row -> inForce.twinsOf(list, row)
                        .filter(twin -> !twin.list().id().equals(list.id())
                                && !tiedTo.contains(twin.list().id()))
                        .limit(1)
                        .map(twin -> onRow("resource-in-force-elsewhere", false, row, twin)));
    }

    /** The other sheet needs no new signature, so this list's signer is the one who has to hear of it. */
    private Stream<Check> sharedOnlyHere(AssignmentList list) {
        return list.content().rows(Table.RESOURCES).stream()
                .filter(row -> row.isTicked(Column.SHARED))
                .flatMap(row -> inForce.twinsOf(list, row)
                        .filter(twin -> !twin.list().id().equals(list.id())
                                && !twin.row().isTicked(Column.SHARED))
                        .limit(1)
                        .map(twin -> onRow("shared-only-here", false, row, twin)));
    }

    private Stream<Check> headingChanged(AssignmentList list) {
        return Advice.when(!list.heading(heading).equals(heading), "heading-changed", "heading");
    }

    private static Stream<Row> unsharedRows(AssignmentList list) {
        return list.content().rows(Table.RESOURCES).stream().filter(row -> !row.isTicked(Column.SHARED));
    }

    private static Check onRow(String code, boolean blocking, Row row, Placement twin) {
        Map<String, String> args = twin.whereabouts();
        args.put("identifier", row.get(Column.IDENTIFIER));
        return new Check(code, blocking, Advice.path(Table.RESOURCES, row, Column.IDENTIFIER), args);
    }

    private static Stream<Check> when(boolean applies, Check check) {
        return applies ? Stream.of(check) : Stream.empty();
    }
}
