package org.muster.query.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent.TextChanged;
import org.muster.domain.content.LongText;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.StandingEvent;
import org.muster.domain.log.Recorded;
import org.muster.storage.log.Entry;

/** Gathers a list's events into steps. A burst of typing lasts through whatever colleagues do in other fields. */
final class Bursts {
    private record Text(LongText field, @Nullable String row) {}

    private Bursts() {}

    /** Oldest first, by their last events. Unless {@code joined}, each event is a step of its own. */
    static List<Step> of(Iterable<Entry> events, boolean joined) {
        NavigableMap<Long, Step> steps = new TreeMap<>();
        Map<Text, Step> typing = new HashMap<>();
        AssignmentList state = null;
        for (Entry entry : events) {
            Recorded recorded = entry.recorded();
            AssignmentList next = AssignmentList.evolve(state, recorded);
            Step step = new Step(recorded, recorded, 1, state, next);
            if (joined && recorded.event() instanceof TextChanged typed) {
                Text text = new Text(typed.field(), typed.row());
                Step burst = typing.get(text);
                if (burst != null && burst.continuesWith(recorded)) {
                    steps.remove(burst.position());
                    step = burst.extended(recorded, next);
                }
                typing.put(text, step);
            } else if (recorded.event() instanceof StandingEvent) {
                // What was typed before a signature is what was signed.
                typing.clear();
            }
            steps.put(step.position(), step);
            state = next;
        }
        return List.copyOf(steps.values());
    }
}
