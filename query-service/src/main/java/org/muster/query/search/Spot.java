package org.muster.query.search;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Location;

/**
 * Where a passage stands.
 *
 * @param within what the paths of its parts begin with, such as {@code resources/r1/}
 * @param names how each of those paths ends
 */
record Spot(
        @Nullable String list,
        @Nullable Location location,
        Hit.@Nullable Attachment attachment,
        String within,
        List<String> names) {
    private static final String BETWEEN = String.valueOf(Passage.BETWEEN);
    private static final Location NOWHERE = new Location("", "", "", "");
    private static final Hit.Attachment NO_ATTACHMENT = new Hit.Attachment("", "");

    static Spot parse(String line) {
        List<String> parts = List.of(line.split(BETWEEN, -1));
        boolean inList = !parts.get(0).isEmpty();
        return new Spot(
                inList ? parts.get(0) : null,
                inList ? new Location(parts.get(1), parts.get(2), parts.get(3), parts.get(4)) : null,
                parts.get(5).isEmpty() ? null : new Hit.Attachment(parts.get(5), parts.get(6)),
                parts.get(7),
                parts.subList(8, parts.size()));
    }

    String pathOf(int part) {
        return within + names.get(part);
    }

    /** As it is saved. A large period has thousands, and as JSON they would outweigh their texts three times over. */
    String line() {
        Location place = requireNonNullElse(location, NOWHERE);
        Hit.Attachment sheet = requireNonNullElse(attachment, NO_ATTACHMENT);
        return String.join(
                BETWEEN,
                requireNonNullElse(list, ""),
                place.branch(),
                place.division(),
                place.group(),
                place.stagingArea(),
                sheet.row(),
                sheet.identifier(),
                within,
                String.join(BETWEEN, names));
    }
}
