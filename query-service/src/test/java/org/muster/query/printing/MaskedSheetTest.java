package org.muster.query.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.muster.domain.access.Role;
import org.muster.domain.content.Content;
import org.muster.domain.form.Form;
import org.muster.domain.list.Signature;
import org.muster.domain.list.Status;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.masking.PhoneMask;

class MaskedSheetTest {
    private static Content withLine(Row line) {
        return Samples.ordinary().with(Table.COMMUNICATIONS, List.of(line));
    }

    @Test
    void a_number_that_is_no_longer_an_emergency_contact_does_not_show_as_removed_text() {
        Row line = Samples.channel("Kim", "Mobile", "406-555-0177");
        Sheet sheet = Samples.corrected(Form.FEMA, withLine(line.with(Column.EMERGENCY, "true")), withLine(line));

        assertThat(Proof.of(sheet.masked()).text()).contains("Kim").doesNotContain("0177");
    }

    @Test
    void a_number_typed_with_a_signers_name_is_masked() {
        List<Signature> signatures =
                List.of(Samples.PREPARED, Samples.signature(Signature.Kind.APPROVED, Role.IC, "J. Ruiz 406-555-0177"));
        Sheet sheet = new Sheet(
                Form.FEMA,
                Samples.HEADING,
                Samples.ordinary(),
                Status.APPROVED,
                signatures,
                Samples.AS_OF,
                Samples.approval(1, false),
                null,
                0);

        assertThat(Proof.of(sheet.masked()).text()).contains("J. Ruiz ***-****").doesNotContain("0177");
    }

    @Test
    void a_dotted_number_on_a_radio_band_is_a_phone_only_behind_the_name_of_one() {
        assertThat(PhoneMask.apply("Cell 329.4567, or call 462.5625")).isEqualTo("Cell ***-****, or call 462.5625");
    }
}
