package org.muster.command.imports.channels;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.command.imports.channels.Tuned.problems;
import static org.muster.command.imports.channels.Tuned.read;
import static org.muster.command.imports.channels.Tuned.tunings;
import static org.muster.command.imports.channels.Tuned.values;
import static org.muster.domain.Story.refusalOf;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.Saved;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.refusal.Refused;

class RadioSheetTest {
    private static final List<String> HEADERS = List.of(
            "Zone Grp.|Ch #|Function|Channel Name/Trunked Radio System Talkgroup|Assignment|RX Freq N or W|RX Tone/NAC|TX Freq N or W|TX Tone/NAC|Mode (A, D, or M)|Remarks",
            "Zona|Nº de canal|Función|Nombre del canal|Asignación|Frecuencia de recepción|Tono RX|Frecuencia de transmisión|Tono TX|Modo|Observaciones",
            "Zona|Nº do canal|Função|Nome do canal|Atribuição|Frequência RX|Subtom RX|Frequência TX|Subtom TX|Modo|Observações");
    private static final List<String> ROWS = List.of(
            "1|1|Command|Peña Rptr|All; “ICP”|170.9750 N|CSQ|168.7000 N|110.9|A|Linked,\nboth ways",
            "1|2|Tactical|Tac 1|Div A|168.0500|100.0|446.0000|D023|M|",
            "|||Fire 3||County P25|NAC 293|||D|");
    private static final String[] COLUMNS =
            RadioPlan.COLUMNS.stream().map(Object::toString).toArray(String[]::new);

    @Property(seed = "205", tries = 150)
    void a_plan_reads_the_same_however_it_was_saved(@ForAll long seed) {
        ChannelsReport report = Tuned.from(saved(new Random(seed)));

        assertThat(values(report, COLUMNS)).isEqualTo(ROWS);
        assertThat(report.problems()).isEmpty();
    }

    @Property(seed = "206", tries = 600)
    void a_mutated_file_is_refused_with_a_cause_or_gives_channels_that_the_plan_takes_once(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] chirp =
                "Name,Frequency,Duplex,Offset,Tone,rToneFreq,DtcsCode,CrossMode\nA,146.5,+,0.6,Tone,88.5,023,\nA,446,split,441,Cross,67,023,DTCS->\n"
                        .getBytes(UTF_8);
        ChannelsFile file;
        try {
            file = read(Saved.mutated(random.nextBoolean() ? chirp : saved(random), random));
        } catch (Refused refused) {
            assertThat(refused.refusal().cause()).isInstanceOf(FileFault.class);
            return;
        }
        Story story = Story.of(Form.FEMA);
        int previewed = file.report(story.radioPlan(), null).channels().size();
        if (previewed > 0) {
            story.plan(file.command("mutated"));
        }
        assertThat(story.radioPlan().channels()).hasSize(previewed);
        assertThat(story.refusal(Role.COML, file.command("again")).code()).isEqualTo("unchanged");
    }

    @Test
    void the_whole_form_is_read_with_its_title_tall_headings_and_later_blocks() {
        ChannelsReport report = Tuned.from("""
                INCIDENT RADIO COMMUNICATIONS PLAN (ICS 205)
                1. Incident Name: Cedar;;2. Date/Time Prepared:
                4. Basic Radio Channel Use:
                Zone;Ch;Function;Channel Name/Trunked;RX Freq;RX;TX Freq;TX;Mode;Remarks
                Grp.;#;;Radio System Talkgroup;N or W;Tone/NAC;N or W;Tone/NAC;(A, D, or M);
                1;1;Command;Cmd 1;170,975n;110,9;168.7 MHz N;100;analog;
                1;2;Tactical;Tac 1;1680500;;168.05.00;;a;
                ;3
                5. Special Instructions:
                ;;;Keep Tac 1 clear
                """);

        assertThat(values(report, "zone", "name", "mode")).containsExactly("1|Cmd 1|A", "1|Tac 1|A");
        assertThat(tunings(report)).containsExactly("170.9750 N|110.9|168.7000 N|100.0", "1680500||168.05.00|");
        assertThat(problems(report))
                .containsExactly("7 odd-frequency", "7 odd-frequency", "8 no-channel", "9 rest-of-form");
    }

    @Test
    void numbers_as_other_programs_write_them_are_read_and_a_row_of_units_is_no_channel() {
        ChannelsReport report =
                Tuned.from("Ch #,Name,RX Freq,TX Freq\n-,,MHz,MHz\n1.0,A,1.709750E+02,１６８．７\n2,B,about 168.05,\n");

        assertThat(values(report, "channelNumber", "rxFrequency", "txFrequency"))
                .containsExactly("1|170.9750|168.7000", "2|about 168.05|");
        assertThat(problems(report)).containsExactly("2 no-channel", "4 odd-frequency");
    }

    @Test
    void a_plain_list_has_one_frequency_a_signed_offset_and_the_tone_that_opens_the_repeater() {
        ChannelsReport report =
                Tuned.from("Name,Frequency,Offset,Tone,N/W\nA,146.94,-0.6,107.2,W\nB,151.1375,,,N\nC,147.06,0.6,,\n");

        assertThat(tunings(report)).containsExactly("146.9400 W||146.3400 W|107.2", "151.1375 N||151.1375 N|");
        assertThat(problems(report)).containsExactly("4 untunable-channel");
    }

    @Test
    void a_newer_file_takes_a_tone_away_but_not_an_assignment() {
        Story story = Story.of(Form.FEMA);
        String header = "Channel Name,Assignment,RX Freq,RX Tone\n";
        story.plan(read((header + "Tac 1,Div A,168.05,110.9\nTac 2,Div B,168.2,123.0").getBytes(UTF_8))
                .command("old"));

        ChannelsReport report =
                read((header + "Tac 1,,168.05,\nTac 2,Div C,,").getBytes(UTF_8)).report(story.radioPlan(), null);

        assertThat(values(report, "assignment", "rxFrequency", "rxTone"))
                .containsExactly("Div A|168.0500|", "Div C|168.2000|123.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            Request #,Name,Leader : roster-as-radio-plan
            Colour,Size           : no-channel-heading
            <?xml?><dataSet/>     : unsupported-file
            """)
    void a_file_of_something_else_is_refused(String file, String code) {
        assertThat(refusalOf(() -> Tuned.from(file)).code()).isEqualTo(code);
    }

    private static byte[] saved(Random random) {
        return Saved.anyhow(
                Stream.concat(Stream.of(Saved.pick(random, HEADERS)), ROWS.stream())
                        .map(row -> List.of(row.split("\\|", -1)))
                        .toList(),
                random);
    }
}
