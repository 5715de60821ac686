package org.muster.domain.matching;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.muster.domain.table.Row;

/** Gives each seeker at most one row, and each row at most one seeker. Seekers are known by their index. */
public final class Pairing<S> {
    private static final int NOBODY = -1;

    public record Pair<S>(S seeker, Row row) {}

    private final List<S> seekers;
    private final List<Row> rows;
    private final int[] rowOf;
    private final int[] seekerOf;

    public Pairing(List<S> seekers, List<Row> rows) {
        this.seekers = seekers;
        this.rows = rows;
        this.rowOf = new int[seekers.size()];
        this.seekerOf = new int[rows.size()];
        Arrays.fill(rowOf, NOBODY);
        Arrays.fill(seekerOf, NOBODY);
    }

    /** Each seeker that has no row takes, in turn, the first free one that fits. Returns the new pairs. */
    public List<Pair<S>> pairFirst(BiPredicate<Row, S> fits) {
        List<Pair<S>> pairs = new ArrayList<>();
        for (int seeker = 0; seeker < seekers.size(); seeker++) {
            for (int row = 0; row < rows.size() && rowOf[seeker] == NOBODY; row++) {
                if (seekerOf[row] == NOBODY && fits.test(rows.get(row), seekers.get(seeker))) {
                    join(seeker, row);
                    pairs.add(new Pair<>(seekers.get(seeker), rows.get(row)));
                }
            }
        }
        return pairs;
    }

    /** The same in linear time, where a row fits a seeker that has its key. */
    public <K> void pairFirst(Function<Row, K> keyOfRow, Function<S, K> keyOfSeeker) {
        Map<K, Queue<Integer>> free = new HashMap<>();
        unpaired(seekerOf)
                .forEach(row -> free.computeIfAbsent(keyOfRow.apply(rows.get(row)), first -> new ArrayDeque<>())
                        .add(row));
        for (int seeker : unpaired(rowOf).toArray()) {
            Queue<Integer> fitting = free.get(keyOfSeeker.apply(seekers.get(seeker)));
            if (fitting != null && !fitting.isEmpty()) {
                join(seeker, fitting.remove());
            }
        }
    }

    /** Whether the seeker has or gets a row. It may move others on to rows that fit them, as in Kuhn's matching. */
    public boolean seat(int seeker, BiPredicate<Row, S> fits) {
        return rowOf[seeker] != NOBODY || seat(seeker, fits, new BitSet());
    }

    public Optional<Row> rowOf(int seeker) {
        return rowOf[seeker] == NOBODY ? Optional.empty() : Optional.of(rows.get(rowOf[seeker]));
    }

    public List<S> seekersLeft() {
        return unpaired(rowOf).mapToObj(seekers::get).toList();
    }

    public List<Row> rowsLeft() {
        return unpaired(seekerOf).mapToObj(rows::get).toList();
    }

    private boolean seat(int seeker, BiPredicate<Row, S> fits, BitSet tried) {
        for (int row = 0; row < rows.size(); row++) {
            if (!tried.get(row) && fits.test(rows.get(row), seekers.get(seeker))) {
                tried.set(row);
                if (seekerOf[row] == NOBODY || seat(seekerOf[row], fits, tried)) {
                    join(seeker, row);
                    return true;
                }
            }
        }
        return false;
    }

    private void join(int seeker, int row) {
        rowOf[seeker] = row;
        seekerOf[row] = seeker;
    }

    private static IntStream unpaired(int[] partners) {
        return IntStream.range(0, partners.length).filter(index -> partners[index] == NOBODY);
    }
}
