package org.muster.query.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.INCIDENT;
import static org.muster.domain.Story.PERIOD;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.comment.Block;
import org.muster.domain.comment.commenting.AddComment;
import org.muster.domain.form.Form;
import org.muster.domain.list.approval.WithdrawAssignmentList;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.period.planning.ChangeObjectives;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.storage.Logs;
import org.muster.storage.Storage;
import org.muster.storage.StorageException;
import org.muster.storage.sqlite.SqliteStorage;
import org.muster.storage.views.ViewStore;

class SearchTest {
    private final Story story = Story.of(Form.FEMA);
    private Storage storage;
    private Search search;

    @BeforeEach
    void open(@TempDir Path folder) {
        storage = SqliteStorage.open(folder);
        restart();
        story.draft("a");
    }

    @AfterEach
    void close() {
        storage.close();
    }

    private void restart() {
        Projections projections = new Projections(storage.log(), storage.views());
        search = new Search(new Gate(projections), projections, storage.log(), storage.views());
    }

    private Results page(String words, String from) {
        Logs.copy(story, storage.log());
        return search.of(Story.caller(Role.AUDITOR), INCIDENT, new Search.Asked(words, from, false, 5));
    }

    private List<Hit> hits(String words) {
        return page(words, null).periods().stream()
                .flatMap(period -> period.found().hits().stream())
                .toList();
    }

    @Test
    void a_search_is_answered_though_its_index_cannot_be_saved() {
        ViewStore full = new ViewStore() {
            @Override
            public Optional<Saved> find(String incident, String name) {
                return Optional.empty();
            }

            @Override
            public void save(String incident, String name, Saved view) {
                throw new StorageException("The disk is full.");
            }

            @Override
            public void clear() {}
        };
        Projections projections = new Projections(storage.log(), full);
        search = new Search(new Gate(projections), projections, storage.log(), full);

        assertThat(hits("hold")).hasSize(1);
    }

    private static String told(Hit hit) {
        return hit.excerpt().stream()
                .map(piece -> piece.found() ? "[" + piece.text() + "]" : piece.text())
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Ríos            | rios       | [Ríos]
            Ri\u0301os      | RÍOS       | [Ríos]
            CONCEICAO       | conceição  | [CONCEICAO]
            Søren O’Neil    | o'neil sor | [Sør]en [O’Neil]
            Engine 12       | 12 eng     | [Eng]ine [12]
            E-12            | e12        | [E-12]
            (970) 555-0142  | 970-555    | ([970) 555]-0142
            168.0500        | 168.05     | [168.05]00
            消防第一队      | 第一       | 消防[第一]队
            Engine 120      | engine 12  |
            Engine 312      | 12         |
            Barrios         | rios       |
            a+b             | .*a(       | [a]+b
            """)
    void a_word_is_found_by_its_start_whatever_its_case_accents_and_punctuation(
            String written, String typed, String shown) {
        Found found = Found.among(
                Passages.of("roster", List.of(new Row("r", Map.of(Column.NAME, written))), List.of(Column.NAME)),
                new Words(typed),
                5);

        assertThat(found.hits().stream().map(SearchTest::told))
                .containsExactlyElementsOf(Stream.ofNullable(shown).toList());
    }

    @Test
    void a_hit_names_its_field_wherever_the_words_were_written() {
        story.plan(new ChangeObjectives(PERIOD, "", "Protect Peña Ranch."));
        story.plan(new CheckInResource("pena", Map.of(Column.IDENTIFIER, "Engine 12", Column.LEADER, "Ana Peña")));
        story.plan(new AssignResource(PERIOD, "a", "r1", "pena", null, null, null, null, null, null, null));
        story.plan(new ChangeCell(PERIOD, "a", Table.RESOURCES, "r1", Column.ATTACHMENT, "", "true"));
        story.plan(new ChangeCell(PERIOD, "a", Table.RESOURCES, "r1", Column.SITE_LOCATION, "", "Peña dock"));
        story.type("a", " Go on.".repeat(30) + " Meet Peña." + " Go on.".repeat(60));
        story.plan(new AddComment(PERIOD, "a", "c1", Block.RESOURCES, "Is Peña fit?"));
        story.draft("b", "Pena");
        story.plan(new WithdrawAssignmentList(PERIOD, "b", null));

        List<Hit> hits = hits("pena");

        assertThat(hits)
                .extracting(Hit::field)
                .containsExactly(
                        "objectives",
                        "resources/r1/leader",
                        "resources/r1/siteLocation",
                        "workAssignment",
                        "comments/c1/text");
        assertThat(told(hits.get(1))).isEqualTo("Engine 12 · Ana [Peña]");
        assertThat(hits.get(2).attachment()).isEqualTo(new Hit.Attachment("r1", "Engine 12"));
        assertThat(told(hits.get(3)))
                .startsWith("… ")
                .contains("Meet [Peña].")
                .endsWith("…")
                .hasSizeLessThan(220);
        assertThat(page("pena", null).roster().hits()).extracting(Hit::field).containsExactly("roster/pena/leader");
        assertThat(hits("engine ranch")).isEmpty();
    }

    @Test
    void an_index_that_is_outdated_or_damaged_changes_no_answer() {
        assertThat(hits("snags")).isEmpty();
        story.type("a", " Fell snags.");
        assertThat(hits("snags")).hasSize(1);

        story.assign("a", "r1", "Snag Crew");
        restart();
        assertThat(hits("snag")).hasSize(2);

        ViewStore.Saved saved =
                storage.views().find(INCIDENT, "search-2/" + PERIOD).orElseThrow();
        saved.state()[saved.state().length / 4] ^= 1;
        storage.views().clear();
        storage.views().save(INCIDENT, "search-2/" + PERIOD, saved);
        restart();
        assertThat(hits("snag")).hasSize(2);
    }

    @Test
    void after_a_rebuild_no_page_ends_early_to_make_an_index() {
        for (int day = 2; day <= 8; day++) {
            Instant start = Story.START.plus(Duration.ofDays(day));
            story.plan(new OpenOperationalPeriod("day" + day, start, start.plusSeconds(3600), null, null, PERIOD));
        }
        Logs.copy(story, storage.log());
        new Projections(storage.log(), storage.views()).saveAll(INCIDENT, period -> search.prepare(INCIDENT, period));
        restart();

        assertThat(page("hold", null).periods()).hasSize(8);
    }

    @Test
    void pages_cover_every_period_once_from_the_latest_back_and_count_what_they_leave_out() {
        IntStream.range(0, 7).forEach(row -> story.assign("a", "r" + row, "Engine " + row));
        for (int day = 2; day <= 20; day++) {
            Instant start = Story.START.plus(Duration.ofDays(day));
            story.plan(new OpenOperationalPeriod("day" + day, start, start.plusSeconds(3600), null, null, PERIOD));
        }

        for (String pass : List.of("making the indexes", "reading them")) {
            List<Results.InPeriod> found = Stream.iterate(
                            page("engine", null),
                            Objects::nonNull,
                            last -> last.next() == null ? null : page("engine", last.next()))
                    .flatMap(page -> page.periods().stream())
                    .toList();

            assertThat(found)
                    .as(pass)
                    .extracting(Results.InPeriod::period)
                    .containsExactlyElementsOf(IntStream.range(0, 20)
                            .mapToObj(i -> "day" + (20 - i))
                            .toList());
            assertThat(found)
                    .allMatch(period ->
                            period.found().total() == 7 && period.found().hits().size() == 5);
        }
    }

    @Test
    void a_search_needs_words_that_are_not_too_many_and_a_period_that_exists() {
        assertThat(Story.refusalOf(() -> page(" - ", null)).code()).isEqualTo("malformed");
        assertThat(Story.refusalOf(() -> page("x".repeat(201), null)).code()).isEqualTo("field-too-long");
        assertThat(Story.refusalOf(() -> page("line", "day9")).code()).isEqualTo("no-such-period");
    }
}
