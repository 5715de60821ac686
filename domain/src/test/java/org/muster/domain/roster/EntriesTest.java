package org.muster.domain.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

class EntriesTest {
    @Property(seed = "70000", tries = 50)
    void every_version_reads_like_a_plain_copy_would(@ForAll long seed) {
        Random random = new Random(seed);
        List<Entries> versions = new ArrayList<>(List.of(Entries.of(Map.of())));
        List<Map<String, Row>> copies = new ArrayList<>(List.of(Map.of()));
        for (int step = 0; step < 60; step++) {
            Map<Column, String> cells = Map.of(Column.NOTES, "step " + step);
            List<Row> changed = random.ints(random.nextInt(12), 0, 150)
                    .mapToObj(id -> new Row("r" + id, cells))
                    .toList();
            Map<String, Row> copy = new LinkedHashMap<>(copies.get(step));
            changed.forEach(row -> copy.put(row.id(), row));
            copies.add(copy);
            Entries next = versions.get(step).with(changed);
            versions.add(next);
            assertThat(copy.keySet().stream().map(next::get)).containsExactlyElementsOf(copy.values());
        }
        for (int i = 0; i < versions.size(); i++) {
            assertThat(List.copyOf(versions.get(i).values()))
                    .isEqualTo(List.copyOf(copies.get(i).values()));
        }
    }
}
