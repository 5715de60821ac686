package org.muster.domain.decision;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;

/** A list, and the version of it that the sender saw. */
public record Seen(String list, int version) {
    /**
     * Refuses facts that would undo a signature given since their sender looked: {@code unlessSignedAfter}, for a
     * command that touches many lists. A list that is not among those seen counts as never seen. With no versions at
     * all, nothing is refused.
     */
    public static List<Fact> guarded(List<Fact> facts, Period before, @Nullable List<Seen> seen) {
        if (seen != null) {
            Map<String, Integer> versions =
                    seen.stream().collect(Collectors.toMap(Seen::list, Seen::version, Math::min));
            Set<@Nullable String> touched = new HashSet<>();
            facts.forEach(fact -> touched.add(fact.list()));
            for (AssignmentList list : before.activeLists()) {
                if (touched.contains(list.id()) && list.isSignedAfter(versions.getOrDefault(list.id(), 0))) {
                    throw Reason.SIGNED_SINCE.refuse().with(Map.of("list", list.id()));
                }
            }
        }
        return facts;
    }
}
