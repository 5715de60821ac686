package org.muster.query.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.domain.content.Content;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.list.Status;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

class StandingTest {
    private static final Content BEFORE = Samples.ordinary();

    @Test
    void an_approved_list_has_no_banner_and_its_proof_in_the_margin() {
        assertThat(Proof.of(Samples.approved(Form.FEMA, BEFORE)).text())
                .doesNotContain("DRAFT", "CORRECTED", "WITHDRAWN", "SUPERSEDED")
                .contains(
                        "Approved: Irene Castillo, Incident Commander, 07/13/2026 2140",
                        "Initialed: Paul Sato, Planning Section Chief",
                        "Revision 1 · Log position 418 · Hash 9f86d081884c7d659a2feaa0c55ad015 ");
    }

    @ParameterizedTest
    @CsvSource({"FEMA, DRAFT", "USCG, DRAFT", "SCI_BR, RASCUNHO", "SCI_MX, BORRADOR"})
    void a_submitted_list_is_still_a_draft(Form form, String word) {
        assertThat(text(form, Status.SUBMITTED, null, 0)).contains(word).doesNotContain("Hash");
    }

    @Test
    void an_unapproved_correction_says_which_revision_is_in_force() {
        assertThat(text(Form.FEMA, Status.DRAFT, null, 2))
                .contains("DRAFT", "Revision 2 stays in force")
                .doesNotContain("CORRECTED");
    }

    @Test
    void a_withdrawn_or_superseded_revision_says_so() {
        assertThat(text(Form.FEMA, Status.WITHDRAWN, Samples.approval(1, false), 0))
                .contains("WITHDRAWN");
        assertThat(text(Form.FEMA, Status.APPROVED, Samples.approval(1, true), 0))
                .contains("SUPERSEDED");
    }

    @Test
    void a_correction_shows_its_revision_its_time_and_what_was_removed() {
        List<Row> rows = new ArrayList<>(BEFORE.rows(Table.RESOURCES));
        rows.remove(2);
        rows.set(0, rows.get(0).with(Column.PERSONS, "19"));
        Content now = BEFORE.with(Table.RESOURCES, rows)
                .with(Table.COMMUNICATIONS, BEFORE.rows(Table.COMMUNICATIONS).subList(1, 4))
                .with(
                        LongText.WORK_ASSIGNMENT,
                        BEFORE.get(LongText.WORK_ASSIGNMENT).replace("100 feet", "300 feet"));
        assertThat(Proof.of(Samples.corrected(Form.FEMA, BEFORE, now)).text())
                .contains(
                        "CORRECTED Revision 2, 07/13/2026 2140", "[20] 19", "mop up [100] 300 feet", "[Cedar Repeater]")
                .containsSubsequence("Granite Peak Crew", "[Engine 631]", "REMOVED", "Engine 642");
    }

    private static String text(Form form, Status status, Sheet.Approval approval, int correcting) {
        return Proof.of(new Sheet(
                        form, Samples.HEADING, BEFORE, status, List.of(), Samples.AS_OF, approval, null, correcting))
                .text();
    }
}
