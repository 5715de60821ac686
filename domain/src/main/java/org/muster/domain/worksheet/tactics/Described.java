package org.muster.domain.worksheet.tactics;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.muster.domain.checks.Placements;
import org.muster.domain.input.PlainText;
import org.muster.domain.roster.Kinds;
import org.muster.domain.roster.ResourceKind;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.worksheet.Category;

/**
 * A row of block 5 as the worksheet sees it. A TBD row is what its notes say.
 *
 * @param words its type and name, in plain words between spaces
 * @param fit whether it can work: it is neither released nor out of service
 */
record Described(Row row, ResourceKind kind, String words, boolean fit) {
    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+");

    static Described of(Row row, Roster roster) {
        if (Placements.isPlaceholder(row)) {
            return new Described(row, Kinds.namedIn(row.get(Column.NOTES)), words(row.get(Column.NOTES)), true);
        }
        Row resource = roster.entries().getOrDefault(row.get(Column.RESOURCE), row);
        String status = resource.get(Column.STATUS);
        return new Described(
                row,
                Kinds.of(resource),
                words(resource.get(Column.TYPE) + " " + resource.get(Column.IDENTIFIER)),
                !status.equals("released") && !status.equals("outOfService"));
    }

    /** With a space at each end, so that one holds another only as whole words. */
    static String words(String text) {
        return " " + GAPS.matcher(PlainText.unaccented(text)).replaceAll(" ").strip() + " ";
    }

    /** A category that names neither kind nor type takes the resources that bear its name. */
    boolean isOf(Category category) {
        if (category.kind() == null && category.types().isEmpty()) {
            return words.contains(words(category.name()));
        }
        boolean ofType = category.types().isEmpty()
                || Arrays.stream(category.types().split(",", -1))
                        .anyMatch(type -> !type.isBlank() && words.contains(words(type)));
        return ofType && (category.kind() == null || category.kind() == kind);
    }
}
