package org.muster.query.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.muster.domain.Story;
import org.muster.domain.content.Content;
import org.muster.domain.form.Form;
import org.muster.domain.list.Recording;
import org.muster.domain.list.Signature;
import org.muster.domain.list.Status;
import org.muster.domain.log.Actor;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.printing.forms.Profile;

class AttachmentTest {
    private static final Row SKIMMER = new Row(
            "skimmer",
            Map.ofEntries(
                    Map.entry(Column.IDENTIFIER, "Skimmer Task Force 2"),
                    Map.entry(Column.LEADER, "Noor Haddad"),
                    Map.entry(Column.ATTACHMENT, "true"),
                    Map.entry(Column.SITE_LOCATION, "North arm of Heron Slough"),
                    Map.entry(
                            Column.SITE_INSTRUCTIONS,
                            "Set deflection boom before the flood tide, then skim from the mouth inward."),
                    Map.entry(
                            Column.SITE_ENVIRONMENT, "Eelgrass beds on the east bank: no anchoring and no prop wash."),
                    Map.entry(
                            Column.SITE_SAFETY,
                            "Life vests at all times. Report benzene over 0.5 ppm to 907-555-0142."),
                    Map.entry(Column.SITE_SAFETY_PLAN, "Boat ramp trailer"),
                    Map.entry(Column.WITH_TIDES, "true"),
                    Map.entry(Column.ATTACHMENT_PREPARER, "Sam Ito")));

    static Content content(Row row) {
        return Samples.ordinary()
                .with(Table.RESOURCES, List.of(Samples.resource(0), row))
                .with(
                        Table.SUPPLIES,
                        List.of(
                                new Row(
                                        "boom",
                                        Map.of(
                                                Column.OWNER,
                                                "skimmer",
                                                Column.DESCRIPTION,
                                                "Sorbent boom",
                                                Column.QUANTITY,
                                                "400 ft")),
                                new Row("stray", Map.of(Column.OWNER, "gone", Column.DESCRIPTION, "Forgotten pump"))));
    }

    static Content ordinary() {
        return content(SKIMMER);
    }

    @ParameterizedTest
    @EnumSource
    void it_prints_right_behind_its_list_with_the_lists_approval_and_the_next_page_number(Form form) {
        Proof proof =
                Proof.of(new Printer().print(Samples.approved(form, ordinary()), new PrintOptions(null, 7, 0, false)));

        assertThat(proof.faults).isEmpty();
        assertThat(proof.pages).hasSize(2);
        assertThat(proof.pages.get(0))
                .containsAnyOf("See 204a", "Ver 204a", " X ")
                .doesNotContain("Eelgrass");
        assertThat(proof.pages.get(1))
                .contains(
                        "ICS 204a-OS",
                        "Cedar Ridge Fire",
                        "Noor Haddad",
                        "Heron Slough",
                        "Sorbent boom 400 ft",
                        "Eelgrass",
                        "Boat ramp trailer",
                        "Sam Ito",
                        Samples.HASH.substring(0, 32),
                        Profile.of(form).say("iapPage") + " 8")
                .doesNotContain("Forgotten pump");
    }

    @Test
    void it_prints_alone_and_masked() {
        Proof proof = Proof.of(new Printer()
                .attachment(Samples.draft(Form.USCG, ordinary()).masked(), "skimmer", PrintOptions.DEFAULT));

        assertThat(proof.pages)
                .singleElement()
                .asString()
                .contains("DRAFT", "0.5 ppm", "***-****", "Sorbent boom")
                .doesNotContain("555-0142");
    }

    @Test
    void once_unticked_it_does_not_print_though_its_words_are_kept() {
        Sheet sheet = Samples.approved(Form.FEMA, content(SKIMMER.with(Column.ATTACHMENT, "")));

        assertThat(Proof.of(sheet).text()).doesNotContain("204a", "Eelgrass");
        assertThat(Story.refusalOf(() -> new Printer().attachment(sheet, "skimmer", PrintOptions.DEFAULT))
                        .code())
                .isEqualTo("no-such-attachment");
    }

    @Test
    void a_correction_marks_what_changed_on_it() {
        Proof proof = Proof.of(Samples.corrected(
                Form.FEMA, ordinary(), content(SKIMMER.with(Column.SITE_SAFETY_PLAN, "Harbour trailer"))));

        assertThat(proof.pages.get(1)).contains("CORRECTED", "[Boat ramp]", "Harbour");
    }

    @ParameterizedTest
    @EnumSource
    void a_recorded_approval_names_who_gave_it_and_who_recorded_it_and_is_not_shown_as_signed(Form form) {
        Signature recorded = new Signature(
                Signature.Kind.APPROVED,
                form.rule().approvers().get(0),
                new Actor("", "Dana Oakes"),
                Samples.SIGNED,
                3,
                false,
                new Recording(Recording.Means.RADIO, new Actor("id-docl", "Kit Moss"), Samples.SIGNED));
        Sheet sheet = new Sheet(
                form,
                Samples.HEADING,
                Samples.ordinary(),
                Status.APPROVED,
                List.of(Samples.PREPARED, recorded),
                Samples.AS_OF,
                Samples.approval(1, false),
                null,
                0);

        Profile profile = Profile.of(form);
        assertThat(Proof.of(sheet).text())
                .contains(profile.say("given.radio", "Dana Oakes"), "Kit Moss")
                .doesNotContain(profile.say("signed", "Dana Oakes"));
    }
}
