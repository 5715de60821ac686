package org.muster.query.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.muster.domain.Story.INCIDENT;
import static org.muster.domain.Story.PERIOD;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.list.editing.MoveResource;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import org.muster.query.Audit;
import org.muster.query.history.Writers.Writing;
import org.muster.query.projection.Moments;

class WritersTest extends Audit {
    private List<Writing> writings(String period, String list, String field, String at) {
        record();
        return new Writers(gate, new Moments(log, projections), log)
                .of(AUDITOR, INCIDENT, period, list, field, at)
                .writings();
    }

    @Test
    void whoever_moves_a_row_or_carries_a_list_forward_has_not_written_it() {
        story.draft("a", "engine");
        story.draft("b");
        changeCell(Role.PSC, "a", Table.RESOURCES, "engine", Column.LEADER, "Sam Ito");
        changeCell(Role.OSC, "a", Table.RESOURCES, "engine", Column.LEADER, "Noor Haddad");
        story.plan(new MoveResource(PERIOD, "a", "engine", "b", "r7"));
        carryForward("night1");

        assertThat(writings("night1", "b", "resources/r7/leader", null))
                .extracting(Writing::value, writing -> writing.by().name(), Writing::period, Writing::list)
                .containsExactly(
                        tuple("Noor Haddad", "The osc", PERIOD, "a"), tuple("Sam Ito", "The psc", PERIOD, "a"));
    }

    @Test
    void a_burst_of_typing_writes_its_own_text_and_no_other_field() {
        story.draft("a", "engine");
        long earlier = record();
        changeCell(Role.OSC, "a", Table.RESOURCES, "engine", Column.NOTES, "Spike out");
        story.type("a", " Mop up.");

        assertThat(writings(PERIOD, "a", "resources/engine/notes", null))
                .map(writing -> writing.by().name())
                .containsExactly("The osc");
        assertThat(writings(PERIOD, "a", "workAssignment", null))
                .map(Writing::value)
                .containsExactly("Hold the line. Mop up.");
        assertThat(writings(PERIOD, "a", "workAssignment", "" + earlier))
                .map(Writing::value)
                .containsExactly("Hold the line.");
    }

    @Test
    void nobody_wrote_an_empty_field_and_a_field_that_is_not_there_is_refused() {
        story.draft("a");

        assertThat(writings(PERIOD, "a", "group", null)).isEmpty();
        assertThat(Story.refusalOf(() -> writings(PERIOD, "a", "resources/r1/leader", null))
                        .cause())
                .isEqualTo(Reason.NO_SUCH_ROW);
        assertThat(Story.refusalOf(() -> writings(PERIOD, "z", "group", null)).cause())
                .isEqualTo(Reason.NO_SUCH_LIST);
        assertThat(Story.refusalOf(() -> writings(PERIOD, "a", "siteSafety", null))
                        .cause())
                .isEqualTo(Reason.MALFORMED);
    }
}
