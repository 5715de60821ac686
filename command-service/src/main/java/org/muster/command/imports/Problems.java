package org.muster.command.imports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.muster.domain.refusal.Refusal;

/** Gathers the remarks on a file's rows. */
public final class Problems {
    private final List<Problem> found = new ArrayList<>();

    public void add(int line, RowFault fault, Object... values) {
        Refusal remark = Refusal.of(
                fault,
                Arrays.stream(values)
                        .map(value -> Wording.shortened(value.toString()))
                        .toArray());
        found.add(new Problem(line, remark.code(), remark.detail(), remark.args()));
    }

    public boolean has(RowFault fault) {
        return found.stream().anyMatch(problem -> problem.code().equals(fault.code()));
    }

    public List<Problem> byLine() {
        return found.stream().sorted(Comparator.comparingInt(Problem::line)).toList();
    }
}
