package org.muster.query.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.muster.domain.Story.INCIDENT;
import static org.muster.domain.Story.PERIOD;
import static org.muster.query.history.WordDiff.Kind.ADDED;
import static org.muster.query.history.WordDiff.Kind.REMOVED;
import static org.muster.query.history.WordDiff.Kind.SAME;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.content.Field;
import org.muster.domain.form.Form;
import org.muster.domain.list.editing.ChangeField;
import org.muster.domain.list.editing.ChangeWorkAssignment;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.text.Edit;
import org.muster.query.history.WordDiff.Passage;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.storage.Logs;
import org.muster.storage.Storage;
import org.muster.storage.sqlite.SqliteStorage;

class HistoryTest {
    @TempDir
    Path folder;

    private final Story story = Story.of(Form.FEMA);

    private History.Page page(long before, int limit) {
        try (Storage storage = SqliteStorage.open(folder)) {
            Logs.copy(story, storage.log());
            return new History(new Gate(new Projections(storage.log(), storage.views())), storage.log())
                    .of(Story.caller(Role.AUDITOR), INCIDENT, PERIOD, "a", before, limit);
        }
    }

    @Test
    void one_persons_burst_of_typing_is_one_entry() {
        story.draft("a");
        story.type("a", " Mop");
        story.type("a", " up.");
        story.send(Role.OSC, new ChangeWorkAssignment(PERIOD, "a", 4, List.of(new Edit(0, 4, "Patrol"))));

        List<HistoryEntry> entries = page(Long.MAX_VALUE, 10).entries();
        assertThat(entries)
                .extracting(HistoryEntry::type, entry -> entry.actor().name(), HistoryEntry::count)
                .containsExactly(
                        tuple("TextChanged", "The osc", 1),
                        tuple("TextChanged", "The resl", 3),
                        tuple("AssignmentListCreated", "The resl", 1));
        assertThat(entries.get(0).diff())
                .containsExactly(
                        new Passage(REMOVED, "Hold"),
                        new Passage(ADDED, "Patrol"),
                        new Passage(SAME, " the line. Mop up."));
        assertThat(entries.get(1).diff()).containsExactly(new Passage(ADDED, "Hold the line. Mop up."));
    }

    @Test
    void a_row_is_named_even_when_it_has_gone_and_pages_do_not_overlap() {
        story.draft("a", "engine");
        story.plan(new ReleaseResource(PERIOD, "a", "engine"));

        History.Page newest = page(Long.MAX_VALUE, 2);
        assertThat(newest.entries())
                .extracting(HistoryEntry::type, HistoryEntry::label)
                .containsExactly(tuple("RowRemoved", "engine"), tuple("RowAdded", "engine"));
        assertThat(newest.more()).isTrue();
        History.Page older = page(newest.entries().get(1).firstPosition(), 2);
        assertThat(older.entries()).map(HistoryEntry::type).containsExactly("TextChanged", "AssignmentListCreated");
        assertThat(older.more()).isFalse();
    }

    @Test
    void a_page_has_a_thousand_entries_at_most_whatever_is_asked() {
        story.draft("a");
        for (int i = 0; i < 1000; i++) {
            story.plan(new ChangeField(PERIOD, "a", Field.IAP_PAGE, i == 0 ? "" : "p" + i, "p" + (i + 1)));
        }

        History.Page page = page(Long.MAX_VALUE, Integer.MAX_VALUE);

        assertThat(page.entries()).hasSize(1000);
        assertThat(page.more()).isTrue();
    }

    @Test
    void a_diff_cuts_long_unchanged_stretches_to_their_ends() {
        String filler = "x ".repeat(50);

        assertThat(WordDiff.between("a " + filler + "b", "c " + filler + "d"))
                .containsExactly(
                        new Passage(REMOVED, "a"),
                        new Passage(ADDED, "c"),
                        new Passage(SAME, " x x x x x x…x x x x x x "),
                        new Passage(REMOVED, "b"),
                        new Passage(ADDED, "d"));
    }
}
