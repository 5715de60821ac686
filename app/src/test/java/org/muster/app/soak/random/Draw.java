package org.muster.app.soak.random;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.muster.app.soak.model.Folded;
import org.muster.domain.Story;
import org.muster.domain.content.Content;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.log.Subject;
import org.muster.domain.period.Period;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.domain.text.Edit;
import org.muster.domain.text.RandomText;

/** Seeded choices about one list of one recent period. Names come from small pools, so that they often collide. */
public final class Draw {
    /** The id of what is not there, for a choice among nothing. */
    static final String NONE = "none";

    private static final int PERIODS_IN_HAND = 3;
    private static final List<String> LISTS = List.of("a", "b", "c", "d", "e");
    private static final List<String> NAMES = List.of("Peña", "Li", "Conceição", "O'Neil", "Жуков", "Day, Cy");

    final Random random;
    final Folded state;
    final Period period;
    final AssignmentList list;

    /** The incident must have a period. */
    public Draw(Random random, Folded state) {
        this.random = random;
        this.state = state;
        List<Period> periods = List.copyOf(state.periods().values());
        this.period = any(periods.subList(Math.max(0, periods.size() - PERIODS_IN_HAND), periods.size()));
        this.list = anyList();
    }

    String periodId() {
        return period.id();
    }

    String listId() {
        return list.id();
    }

    public int version() {
        return list.version();
    }

    AssignmentList anyList() {
        return period.lists().isEmpty() ? missingList() : any(period.lists().values());
    }

    /** One to three lists, each with the version that its sender sees. */
    <T> List<T> lists(BiFunction<String, Integer, T> seen) {
        return some(this::anyList).stream()
                .map(each -> seen.apply(each.id(), each.version()))
                .toList();
    }

    /** The id of a list or a line of the worksheet, which may not exist yet. */
    String line() {
        return any(LISTS);
    }

    String freshId() {
        return "n" + Long.toString(random.nextLong(Long.MAX_VALUE), Character.MAX_RADIX);
    }

    Row row(Table table) {
        return rowAmong(list.content().rows(table));
    }

    Row rowAmong(Collection<Row> rows) {
        return anyOr(rows, new Row(NONE, Map.of()));
    }

    Row resource() {
        return rowAmong(state.roster().entries().values());
    }

    Row channel() {
        return rowAmong(state.radioPlan().channels());
    }

    String name() {
        return any(NAMES);
    }

    String sentence() {
        return "Hold " + RandomText.text(random, 8) + " with " + name() + ".";
    }

    List<Edit> changeOf(String text) {
        return RandomText.change(random, text).edits();
    }

    /** The first of the columns, and about a third of the others. */
    Map<Column, String> cells(Column first, List<Column> columns) {
        Map<Column, String> cells = new EnumMap<>(Map.of(first, value(first)));
        columns.stream()
                .filter(column -> !column.isLink() && oneIn(3))
                .forEach(column -> cells.put(column, value(column)));
        return cells;
    }

    String value(Column column) {
        return switch (column.kind()) {
            case CHOICE -> any(column.choices());
            case TICK -> oneIn(3) ? "" : "true";
            case COUNT -> "" + random.nextInt(25);
            case DAY -> "2026-07-" + random.nextInt(12, 20);
            case LONG_TEXT -> sentence();
            default -> text(column);
        };
    }

    private String text(Column column) {
        return switch (column) {
            case IDENTIFIER -> any(List.of("Engine ", "Crew ", "Dozer ")) + random.nextInt(30);
            case REQUEST_NUMBER -> "E-" + random.nextInt(60);
            case CONTACT, SECONDARY -> "970-555-01" + random.nextInt(10, 100);
            case BRANCH -> any(List.of("", "I", "II"));
            case PRIMARY, RX_FREQUENCY, TX_FREQUENCY -> "168." + random.nextInt(1000, 1020);
            case FUNCTION -> any(List.of("Command", "Tactical", "Air"));
            case OWNER -> row(Table.RESOURCES).id();
            case CHANNEL -> oneIn(3) ? "" : channel().id();
            case RESOURCE -> oneIn(2) ? "" : resource().id();
            case NEED, SOURCE -> "";
            default -> name();
        };
    }

    boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    <T> T maybe(T value) {
        return oneIn(2) ? value : null;
    }

    <T> List<T> some(Supplier<T> one) {
        return Stream.generate(one).limit(random.nextInt(1, 4)).distinct().toList();
    }

    <T> T any(T[] choices) {
        return any(List.of(choices));
    }

    <T> T any(Collection<T> choices) {
        return List.copyOf(choices).get(random.nextInt(choices.size()));
    }

    <T> T anyOr(Collection<T> choices, T otherwise) {
        return choices.isEmpty() ? otherwise : any(choices);
    }

    private AssignmentList missingList() {
        return AssignmentList.evolve(
                null,
                new Recorded(
                        new Stamp(0, Story.START, Story.ADMIN.actor()),
                        new Subject(period.id(), NONE, 1),
                        new AssignmentListCreated(Content.blank(), null)));
    }
}
