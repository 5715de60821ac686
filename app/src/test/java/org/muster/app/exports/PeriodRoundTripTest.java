package org.muster.app.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.muster.command.imports.ImportLimits;
import org.muster.command.imports.Upload;
import org.muster.command.imports.lists.ListsFile;
import org.muster.command.imports.lists.ListsReader;
import org.muster.command.imports.table.Choices;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.exports.lists.PeriodTable;
import org.muster.query.projection.Moment;
import org.muster.query.reading.Lists;
import org.muster.query.spreadsheet.Language;
import org.muster.query.spreadsheet.SpreadsheetFormat;

class PeriodRoundTripTest {
    private static final List<String> WORDS = List.of(
            "=SUM(A1)", "+1 907 555 0100", "-5", "@home", "'tis", "Peña; \"Ann\"", "007", "1,5", "🔥", "a\nb", "<&>");

    @Property(tries = 24, seed = "204")
    void a_period_comes_back_whole_in_another_and_changes_nothing_in_its_own(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Story story = Story.of(Form.FEMA);
        for (String division : List.of("A", "A", "", "Div. B", "B")) {
            Fact created = new Fact(
                    "l" + story.period().lists().size(), new AssignmentListCreated(content(division, random), null));
            story.plan(new Creating(PERIOD, created));
        }
        Moment moment = new Moment(
                Story.INCIDENT, 0, story.incident(), story.period(), story.context(Story.ADMIN, OptionalInt.empty()));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        List.of(SpreadsheetFormat.values())
                .get(random.nextInt(2))
                .write(
                        PeriodTable.of(
                                Lists.plan(moment, false),
                                List.of(Language.values()).get(random.nextInt(3))),
                        file);

        ListsFile read = new ListsReader(Limits.DEFAULT)
                .read(
                        new Upload(file.toByteArray(), ImportLimits.DEFAULT),
                        Choices.NONE,
                        Form.FEMA,
                        story.period().heading(story.incident()));
        Story other = Story.of(Form.FEMA);
        other.plan(read.command(PERIOD, ""));

        assertThat(read.problems()).isEmpty();
        assertThat(read.reading().columns()).allMatch(column -> column.field() != null);
        assertThat(story.refusal(Role.RESL, read.command(PERIOD, "")).cause()).isEqualTo(Reason.UNCHANGED);
        story.period()
                .lists()
                .forEach((id, list) ->
                        assertThat(withoutIds(other.list(id).content())).isEqualTo(withoutIds(list.content())));
    }

    private record Creating(String period, Fact created) implements PeriodCommand {
        @Override
        public List<Fact> decide(Period state, Context context) {
            return List.of(created);
        }
    }

    /** With something in any field of any table. */
    private static Content content(String division, Random random) {
        Content content = Content.blank().with(Field.DIVISION, division);
        for (Field field : List.of(Field.PREPARER_NAME, Field.PREPARER_TITLE, Field.IAP_PAGE)) {
            content = content.with(field, text(random));
        }
        for (LongText text : LongText.BLOCKS) {
            content = content.with(text, text(random) + "\n\n   " + text(random));
        }
        for (Table table : Table.values()) {
            content = content.with(
                    table,
                    IntStream.range(0, 1 + random.nextInt(4))
                            .mapToObj(index -> row(table, index, random))
                            .toList());
        }
        return content;
    }

    private static Row row(Table table, int index, Random random) {
        Map<Column, String> cells = new EnumMap<>(Column.class);
        table.columns().stream()
                .filter(column -> !column.isLink())
                .forEach(column -> cells.put(
                        column,
                        switch (column.kind()) {
                            case TEXT, LONG_TEXT -> text(random) + " " + index;
                            case COUNT -> Integer.toString(random.nextInt(30));
                            case TICK -> random.nextBoolean() ? "true" : "";
                            case DAY -> "2026-07-0" + (1 + random.nextInt(9));
                            case CHOICE ->
                                column.choices()
                                        .get(random.nextInt(column.choices().size()));
                        }));
        return new Row("r" + index, cells).with(Column.OWNER, table == Table.SUPPLIES ? "r0" : "");
    }

    private static String text(Random random) {
        return WORDS.get(random.nextInt(WORDS.size()));
    }

    private static List<Object> withoutIds(Content content) {
        Stream<List<Row>> blocks = Stream.of(
                        Column.POST.choices().stream().map(content::holdersOf),
                        Stream.of(Table.RESOURCES, Table.COMMUNICATIONS, Table.PARAGRAPHS)
                                .map(content::rows),
                        content.rows(Table.RESOURCES).stream().map(row -> content.suppliesOf(row.id())))
                .flatMap(Function.identity());
        return List.of(
                content.fields(),
                content.texts(),
                blocks.map(rows -> rows.stream()
                                .map(row -> row.with(Column.OWNER, "").cells())
                                .toList())
                        .toList());
    }
}
