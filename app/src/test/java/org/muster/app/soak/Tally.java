package org.muster.app.soak;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muster.app.soak.random.RandomFile;
import org.muster.domain.catalogue.CommandTypes;
import org.muster.domain.decision.Command;
import org.muster.domain.list.receipts.AcknowledgeByLink;

/** What a run has done, for its report and to show that it left no kind of command out. */
final class Tally {
    /** Those that a client sends, and those that the server makes of a file or a field link. */
    static final List<Class<? extends Command>> KINDS = Stream.of(
                    CommandTypes.ALL, RandomFile.KINDS, List.<Class<? extends Command>>of(AcknowledgeByLink.class))
            .flatMap(List::stream)
            .toList();

    enum Count {
        KILLS,
        INCIDENTS,
        EVENTS,
        COMMANDS_IN_THE_LOG,
        REFUSALS,
        DROPPED_SOCKETS,
        RESENDS,
        UNANSWERED_AT_A_KILL,
        OF_THOSE_IN_THE_LOG,
        ARCHIVES_IMPORTED,
        OF_THOSE_CUT_SHORT,
        VIEWS_COMPARED
    }

    private final Map<Object, LongAdder> counts = new ConcurrentHashMap<>();

    void add(Count count, long more) {
        counter(count).add(more);
    }

    void accepted(Command command) {
        counter(command.getClass()).increment();
    }

    long of(Count count) {
        return counter(count).sum();
    }

    List<Class<? extends Command>> neverAccepted() {
        return KINDS.stream().filter(kind -> counter(kind).sum() == 0).toList();
    }

    @Override
    public String toString() {
        Stream<String> totals = Stream.of(Count.values())
                .map(count -> line(count, count.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
        Stream<String> kinds = KINDS.stream()
                .sorted(Comparator.comparing(kind -> counter(kind).sum()))
                .map(kind -> line(kind, kind.getSimpleName() + " acknowledged"));
        return Stream.concat(totals, kinds).collect(Collectors.joining());
    }

    private String line(Object key, String label) {
        return "%,9d %s%n".formatted(counter(key).sum(), label);
    }

    private LongAdder counter(Object key) {
        return counts.computeIfAbsent(key, unused -> new LongAdder());
    }
}
