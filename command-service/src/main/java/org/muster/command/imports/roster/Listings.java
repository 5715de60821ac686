package org.muster.command.imports.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.muster.command.imports.Problems;
import org.muster.command.imports.RowFault;
import org.muster.domain.input.PlainText;
import org.muster.domain.roster.RequestNumber;
import org.muster.domain.table.Column;

/** Gathers a file's rows, and folds the people on a crew or an engine (E-24.1) into it (E-24). */
final class Listings {
    /** The qualifications of those who lead a single resource, by its kind. */
    private static final Map<String, Set<String>> BOSSES = Map.of(
            "crew", Set.of("CRWB"),
            "equipment", Set.of("ENGB", "DOZB", "HEQB"),
            "aircraft", Set.of("HMGB"));

    private final List<Listing> rows = new ArrayList<>();
    private final Map<String, Integer> lineOfNumber = new HashMap<>();
    private final Problems problems;

    Listings(Problems problems) {
        this.problems = problems;
    }

    void add(Listing row) {
        if (row.number().isEmpty() && PlainText.isBlank(row.get(Column.IDENTIFIER))) {
            problems.add(row.line(), RowFault.NO_IDENTIFIER);
            return;
        }
        Integer first =
                row.number().isEmpty() ? null : lineOfNumber.putIfAbsent(RequestNumber.key(row.number()), row.line());
        if (first == null) {
            rows.add(row);
        } else {
            problems.add(row.line(), RowFault.REPEATED_REQUEST_NUMBER, row.number(), first);
        }
    }

    /** Every row as a resource of its own. */
    List<Listing> unfolded() {
        return rows;
    }

    /** The rows that are resources of their own, in the file's order. */
    List<Listing> resources() {
        Set<String> parents = rows.stream()
                .map(Listing::parent)
                .filter(lineOfNumber::containsKey)
                .collect(Collectors.toSet());
        Map<String, List<Listing>> members = new HashMap<>();
        List<Listing> resources = new ArrayList<>();
        for (Listing row : rows) {
            String parent = row.parent();
            // An engine in a strike team is under a number too, but has people of its own and stays a resource.
            if (parents.contains(parent) && row.mayBeAPerson() && !parents.contains(row.number())) {
                members.computeIfAbsent(parent, first -> new ArrayList<>()).add(row);
                continue;
            }
            if (!parent.isEmpty() && !parents.contains(parent)) {
                problems.add(row.line(), RowFault.MEMBER_WITHOUT_PARENT, row.number(), parent);
            }
            resources.add(row);
        }
        resources.replaceAll(row -> members.containsKey(row.number()) ? staffed(row, members.get(row.number())) : row);
        return resources;
    }

    private Listing staffed(Listing resource, List<Listing> members) {
        List<Listing> present = members.stream()
                .filter(member -> isReleased(resource) || !isReleased(member))
                .toList();
        String count = String.valueOf(present.size());
        String stated = resource.get(Column.PERSONS);
        if (!stated.isEmpty() && !stated.equals(count)) {
            problems.add(resource.line(), RowFault.HEAD_COUNT_DIFFERS, resource.number(), stated, count);
        }
        Set<String> qualifications = BOSSES.getOrDefault(resource.get(Column.KIND), Set.of());
        List<Listing> bosses = present.stream()
                .filter(member ->
                        qualifications.contains(member.get(Column.TYPE).toUpperCase(Locale.ROOT)))
                .toList();
        return resource.withMembers(members)
                .orElse(Column.PERSONS, count)
                .orElse(Column.LEADER, bosses.size() == 1 ? bosses.get(0).get(Column.IDENTIFIER) : "");
    }

    private static boolean isReleased(Listing row) {
        return row.get(Column.STATUS).equals("released");
    }
}
