package org.muster.query.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;
import org.muster.domain.list.Heading;
import org.muster.domain.list.Signature;
import org.muster.domain.list.Status;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Every typed word has accents or is Greek or Cyrillic, so that none can be mistaken for a form's own. */
class NothingIsLostTest {
    private static final String LETTERS = "ăđęğłňőřşůźÅÆØệữỹαβγδλπΣΩжщяЖЩ";

    /** Only words that are wider than any column have these, so each of their letters can be counted. */
    private static final String UNBROKEN = "бгдлпцчшФЮ";

    private static final int LONGEST_CELL = Limits.DEFAULT.shortField();

    @Property(tries = 16, seed = "204", shrinking = ShrinkingMode.OFF)
    void every_word_of_a_random_list_prints_inside_its_page(@ForAll long seed, @ForAll Form form) {
        Typist typist = new Typist(seed);
        Random random = typist.random;
        Content content = typist.content(
                random.nextInt(1 + (random.nextInt(4) == 0 ? 500 : 30)),
                () -> random.nextInt(40) == 0 ? random.nextInt(LONGEST_CELL) : random.nextInt(25),
                random.nextInt(random.nextBoolean() ? 50_000 : 500));
        assertPrinted(typist, Samples.approved(form, content));
    }

    @Test
    void the_largest_list_prints_whole() {
        Typist typist = new Typist(1);
        assertPrinted(typist, Samples.approved(Form.FEMA, typist.content(500, () -> 16, 50_000)));
    }

    @ParameterizedTest
    @EnumSource
    void every_field_at_its_longest_flows_over_pages_under_every_banner(Form form) {
        Typist typist = new Typist(2);
        Heading heading = new Heading(
                typist.text(LONGEST_CELL),
                typist.text(LONGEST_CELL),
                "UTC",
                Samples.HEADING.from(),
                Samples.HEADING.to());
        List<Signature> signatures = Samples.signatures(form).stream()
                .map(each -> Samples.signature(each.kind(), each.role(), typist.text(LONGEST_CELL)))
                .toList();
        // A removed row prints struck through, but its 204a is simply gone.
        typist.writesAttachments = false;
        Content before = typist.content(1, () -> 30, 100);
        typist.writesAttachments = true;
        Content now = typist.content(1, () -> LONGEST_CELL, 100);
        assertPrinted(
                typist,
                new Sheet(
                        form,
                        heading,
                        now,
                        Status.WITHDRAWN,
                        signatures,
                        Samples.AS_OF,
                        Samples.approval(2, true),
                        before,
                        0));
    }

    @ParameterizedTest
    @EnumSource
    void cells_of_line_ends_or_of_stand_ins_leave_room_for_the_rest(Form form) {
        for (String filler : List.of("x\n", "漢")) {
            String text = filler.repeat(300);
            Content content = Samples.ordinary();
            for (Field field : Field.values()) {
                content = content.with(field, text);
            }
            Heading heading = new Heading(text, text, "UTC", Samples.HEADING.from(), Samples.HEADING.to());
            Proof proof = Proof.of(Samples.draft(form, heading, content));
            assertThat(proof.faults).isEmpty();
            assertThat(proof.text()).contains("Erik Strand", "555-0199");
        }
    }

    private static void assertPrinted(Typist typist, Sheet sheet) {
        Printout printout = new Printer().print(sheet, PrintOptions.DEFAULT);
        Proof proof = Proof.of(printout);
        assertThat(printout.unprintable()).isEmpty();
        assertThat(proof.pages).hasSize(printout.pages());
        assertThat(proof.faults).isEmpty();
        // One form prints block 3 in capitals.
        String printed = proof.text().toUpperCase(Locale.ROOT);
        Set<String> missing = new HashSet<>(typist.words);
        missing.removeAll(Set.copyOf(List.of(printed.split("[^\\p{L}\\d]+", -1))));
        assertThat(missing).isEmpty();
        for (String letter : UNBROKEN.toUpperCase(Locale.ROOT).split("", -1)) {
            assertThat(count(printed, letter)).isGreaterThanOrEqualTo(count(typist.unbroken.toString(), letter));
        }
    }

    private static int count(String text, String letter) {
        return text.length() - text.replace(letter, "").length();
    }

    /** Types words that are all different, and remembers them in capitals. */
    private static final class Typist {
        final Random random;
        final List<String> words = new ArrayList<>();
        final StringBuilder unbroken = new StringBuilder();

        boolean writesAttachments = true;

        /** The row that owns the supplies. */
        private String attached;

        Typist(long seed) {
            random = new Random(seed);
        }

        Content content(int resources, Supplier<Integer> cellLength, int longText) {
            Content content = Content.blank();
            for (Field field : Field.values()) {
                content = content.with(field, text(cellLength.get()));
            }
            for (LongText field : LongText.BLOCKS) {
                content = content.with(field, text(longText));
            }
            attached = null;
            for (Table table : Table.values()) {
                int rows = table == Table.RESOURCES ? resources : 1 + random.nextInt(Math.min(resources, 12) + 1);
                content = content.with(
                        table,
                        Stream.generate(() -> row(table, cellLength))
                                .limit(table == Table.SUPPLIES && !writesAttachments ? 0 : rows)
                                .toList());
            }
            return content;
        }

        String text(int length) {
            StringBuilder text = new StringBuilder();
            while (text.length() + 8 < length) {
                if (random.nextInt(60) == 0) {
                    String word = letters(UNBROKEN, Math.min(length - text.length() - 1, 30 + random.nextInt(400)));
                    unbroken.append(word.toUpperCase(Locale.ROOT));
                    text.append(word);
                } else {
                    String word = letters(LETTERS, 2) + Integer.toString(words.size(), 36);
                    words.add(word.toUpperCase(Locale.ROOT));
                    text.append(random.nextBoolean() ? word : Normalizer.normalize(word, Normalizer.Form.NFD));
                }
                text.append(random.nextInt(25) == 0 ? '\n' : random.nextInt(50) == 0 ? '\t' : ' ');
            }
            return text.toString();
        }

        /** The first resource has a 204a with all the supplies, and so has about one in twenty of the others. */
        private Row row(Table table, Supplier<Integer> cellLength) {
            String id = "row" + random.nextLong();
            if (table == Table.RESOURCES && attached == null) {
                attached = id;
            }
            boolean withoutAttachment = table == Table.RESOURCES
                    && (!writesAttachments || (!id.equals(attached) && random.nextInt(20) > 0));
            Map<Column, String> cells = new EnumMap<>(Column.class);
            for (Column column : withoutAttachment
                    ? table.columns().subList(0, table.columns().indexOf(Column.ATTACHMENT))
                    : table.columns()) {
                cells.put(
                        column,
                        switch (column.kind()) {
                            case TEXT ->
                                column == Column.OWNER ? attached : column.isLink() ? "" : text(cellLength.get());
                            case LONG_TEXT -> text(cellLength.get() * 5);
                            case COUNT -> Integer.toString(random.nextInt(1_000_000));
                            case DAY -> "2026-07-20";
                            case TICK -> column == Column.ATTACHMENT || random.nextBoolean() ? "true" : "";
                            case CHOICE ->
                                random.nextInt(8) == 0 ? "" : column.choices().get(random.nextInt(3));
                        });
            }
            return new Row(id, cells);
        }

        private String letters(String alphabet, int count) {
            StringBuilder word = new StringBuilder();
            random.ints(count, 0, alphabet.length()).forEach(at -> word.append(alphabet.charAt(at)));
            return word.toString();
        }
    }
}
