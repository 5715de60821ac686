package org.muster.domain.list.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.input.Ids;
import org.muster.domain.period.Period;
import org.muster.domain.sources.Drift;
import org.muster.domain.sources.Sources;

/** Finds for each list of a file the period's list that it is about, or else starts one, and merges the two. */
final class PeriodMerge {
    private final Period period;
    private final Sources sources;
    private final RosterLinks roster;
    private final Map<String, WorkingCopy> copies = new LinkedHashMap<>();
    private final Map<String, Place> places = new HashMap<>();

    PeriodMerge(Period period, Sources sources) {
        this.period = period;
        this.sources = sources;
        this.roster = new RosterLinks(sources.roster());
        period.activeLists().forEach(list -> keep(list.id(), list.copy()));
    }

    List<MergedList> of(List<FiledList> lists) {
        Set<String> named = lists.stream().map(FiledList::id).collect(Collectors.toSet());
        Set<Place> exact = lists.stream().map(list -> Place.of(list.content())).collect(Collectors.toSet());
        List<MergedList> merged = new ArrayList<>();
        for (FiledList filed : lists) {
            String id = find(filed, named, exact).orElseGet(() -> newId(filed, named));
            WorkingCopy copy = copies.computeIfAbsent(id, fresh -> started(filed));
            ContentMerge merge = new ContentMerge(copy, filed, roster);
            Content content = merge.merged();
            keep(id, new WorkingCopy(content, copy.removed()));
            merged.add(new MergedList(id, content, merge.left()));
        }
        return merged;
    }

    /** A list that the file names elsewhere, by its id or by its whole block 3, is not taken for this one. */
    private Optional<String> find(FiledList filed, Set<String> named, Set<Place> exact) {
        Place place = Place.of(filed.content());
        if (place.equals(places.get(filed.id()))) {
            return Optional.of(filed.id());
        }
        List<String> free =
                copies.keySet().stream().filter(id -> !named.contains(id)).toList();
        List<String> there =
                free.stream().filter(id -> place.equals(places.get(id))).toList();
        Optional<String> alreadyIn =
                there.stream().filter(id -> holds(id, filed)).findFirst();
        if (alreadyIn.isPresent() || place.isNowhere()) {
            return alreadyIn;
        }
        List<String> near = free.stream()
                .filter(id -> place.mayBe(requireNonNull(places.get(id))) && !exact.contains(places.get(id)))
                .toList();
        return there.stream().findFirst().or(() -> near.stream().findFirst().filter(only -> near.size() == 1));
    }

    private boolean holds(String id, FiledList filed) {
        WorkingCopy copy = requireNonNull(copies.get(id));
        return new ContentMerge(copy, filed, roster).merged().equals(copy.content());
    }

    private String newId(FiledList filed, Set<String> named) {
        Predicate<String> used = id -> period.lists().containsKey(id) || copies.containsKey(id);
        return filed.id().isEmpty() || used.test(filed.id())
                ? Ids.free("list" + (copies.size() + 1), used.or(named::contains))
                : Ids.checked("list", filed.id());
    }

    private WorkingCopy started(FiledList filed) {
        Content content = Content.blank();
        for (Field field : Field.LOCATION) {
            content = content.with(field, filed.content().get(field));
        }
        return new WorkingCopy(new Drift(period.facts(), sources).mended(content), List.of());
    }

    private void keep(String id, WorkingCopy copy) {
        copies.put(id, copy);
        places.put(id, Place.of(copy.content()));
    }
}
