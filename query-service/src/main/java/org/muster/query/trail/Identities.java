package org.muster.query.trail;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.muster.domain.input.PlainText;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.query.projection.Manning;
import org.muster.query.projection.Projections;

/** Tells who is meant by a link to the roster or by a name. A name means the one entry that has it, if just one does. */
public final class Identities {
    private final Roster roster;
    private final Map<String, List<Row>> byName;

    public Identities(Projections projections, String incident) {
        this.roster = projections.roster(incident).state().orElse(Roster.EMPTY);
        this.byName = roster.entries().values().stream().collect(Collectors.groupingBy(Identities::nameOf));
    }

    /** The one that a reader asks for, in one of the two ways. */
    public Resource asked(@Nullable String resource, @Nullable String identifier) {
        if (resource != null && identifier == null) {
            return ofEntry(resource);
        }
        if (resource != null || identifier == null || PlainText.isBlank(identifier)) {
            throw Reason.MALFORMED.refuse("give either \"resource\", an id on the roster, or \"identifier\", a name");
        }
        return named(identifier);
    }

    Resource of(Manning.Crew crew) {
        return crew.resource().isEmpty() ? named(crew.identifier()) : ofEntry(crew.resource());
    }

    /** What it is called: by the roster, or else as it was typed. */
    Label labelOf(Resource resource, String typed) {
        if (resource.entry().isEmpty()) {
            return new Label("", typed.strip(), "");
        }
        Row entry = roster.entry(resource.entry());
        return new Label(entry.id(), entry.get(Column.IDENTIFIER), entry.get(Column.REQUEST_NUMBER));
    }

    private Resource ofEntry(String id) {
        String name = nameOf(roster.entry(id));
        return new Resource(id, entriesNamed(name).size() == 1 ? name : null);
    }

    private Resource named(String identifier) {
        String name = PlainText.folded(identifier);
        List<Row> entries = entriesNamed(name);
        return new Resource(entries.size() == 1 ? entries.get(0).id() : "", name);
    }

    private List<Row> entriesNamed(String name) {
        return byName.getOrDefault(name, List.of());
    }

    private static String nameOf(Row entry) {
        return PlainText.folded(entry.get(Column.IDENTIFIER));
    }
}
