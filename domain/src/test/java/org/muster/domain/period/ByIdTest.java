package org.muster.domain.period;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ByIdTest {
    @Property(seed = "204", tries = 20)
    void every_state_stays_what_an_ordered_map_was_then(@ForAll Random random) {
        Map<String, Integer> plain = new LinkedHashMap<>();
        ById<Integer> byId = ById.of(plain);
        IdentityHashMap<ById<Integer>, Map<String, Integer>> states = new IdentityHashMap<>();
        for (int value = 0; value < 30; value++) {
            String id = "l" + random.nextInt(10);
            plain.put(id, value);
            byId = byId.with(id, value);
            states.put(byId, new LinkedHashMap<>(plain));
        }

        states.forEach((state, then) -> {
            assertThat(then).isEqualTo(state).containsExactlyEntriesOf(state);
            assertThat(state.values()).containsExactlyElementsOf(then.values());
            assertThat(then.keySet()).map(state::indexOf).isSorted();
        });
    }
}
