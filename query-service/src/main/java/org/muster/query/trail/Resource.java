package org.muster.query.trail;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.form.Form;
import org.muster.domain.input.PlainText;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.query.projection.Mentions;

/**
 * Who a row of block 5 stands for.
 *
 * @param entry its roster entry, or empty if it has none
 * @param name the identifier, folded, by which a typed row means it; null for an entry that shares its name with another
 */
public record Resource(String entry, @Nullable String name) {
    public boolean isOn(Row row) {
        String link = row.get(Column.RESOURCE);
        return link.isEmpty() ? PlainText.folded(row.get(Column.IDENTIFIER)).equals(name) : link.equals(entry);
    }

    /** A list that has had it on a row mentions one of these. */
    public List<String> terms() {
        return name == null ? List.of(Mentions.entry(entry)) : List.of(Mentions.entry(entry), Mentions.name(name));
    }

    /** Rows that are unnamed, or say that their resource is yet to be determined, are each another resource. */
    boolean standsForMany() {
        return entry.isEmpty()
                && ("".equals(name)
                        || Arrays.stream(Form.values())
                                .anyMatch(form -> form.placeholder().equals(name)));
    }
}
