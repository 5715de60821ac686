package org.muster.query.history;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Weaves ordered strands of steps into one. A strand is not read until it could hold the next step. */
final class Merge implements Iterator<Step> {
    /** A strand, and the position that none of its steps comes before in the order of reading. */
    record Strand(long start, Supplier<Iterator<Step>> steps) {}

    /** What is left of a strand, of which {@code step} is the next once it has been read. */
    private record Rest(long position, @Nullable Step step, Supplier<Iterator<Step>> others) {}

    private final PriorityQueue<Rest> waiting;

    Merge(List<Strand> strands, boolean newestFirst) {
        Comparator<Rest> oldestFirst = Comparator.comparingLong(Rest::position);
        this.waiting = new PriorityQueue<>(newestFirst ? oldestFirst.reversed() : oldestFirst);
        strands.forEach(strand -> waiting.add(new Rest(strand.start(), null, strand.steps())));
    }

    @Override
    public boolean hasNext() {
        while (!waiting.isEmpty() && waiting.element().step() == null) {
            Iterator<Step> steps = waiting.remove().others().get();
            if (steps.hasNext()) {
                Step step = steps.next();
                waiting.add(new Rest(step.position(), step, () -> steps));
            }
        }
        return !waiting.isEmpty();
    }

    @Override
    public Step next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Rest first = waiting.remove();
        waiting.add(new Rest(first.position(), null, first.others()));
        return requireNonNull(first.step());
    }
}
