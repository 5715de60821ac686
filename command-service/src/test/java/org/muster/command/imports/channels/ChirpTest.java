package org.muster.command.imports.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.command.imports.channels.Tuned.tunings;
import static org.muster.command.imports.channels.Tuned.values;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.domain.ReferenceFiles;
import org.muster.domain.Story;

class ChirpTest {
    private static final String HEADER =
            "Name,Frequency,Duplex,Offset,Tone,CrossMode,DtcsPolarity,Mode,rToneFreq,cToneFreq,DtcsCode,RxDtcsCode\n";
    private static final String FILLERS = ",88.5,100,023,754\n";

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            ,0.600000,,Tone->Tone,NN,FM     : 147.4500||147.4500|
            +,0.600000,Tone,,NN,FM          : 147.4500||148.0500|88.5
            -,4.6,TSQL,,NN,FM               : 147.4500|100.0|142.8500|100.0
            split,446.00625,DTCS,,NN,FM     : 147.4500|D023|446.00625|D023
            off,0,TSQL,,NN,FM               : 147.4500|100.0||
            ,,Cross,Tone->Tone,NN,FM        : 147.4500|100.0|147.4500|88.5
            ,,Cross,DTCS->DTCS,NR,FM        : 147.4500|D754I|147.4500|D023
            ,,Cross,->DTCS,NN,FM            : 147.4500|D754|147.4500|
            ,,Cross,DTCS->,RN,NFM           : 147.4500 N||147.4500 N|D023I
            """)
    void duplex_and_tone_say_which_cells_count(String cells, String tuning) {
        assertThat(tunings(Tuned.from(HEADER + "Tac,147.44999999999999," + cells + FILLERS)))
                .containsExactly(tuning);
    }

    @Test
    void a_row_from_which_no_setting_follows_is_left_out_and_the_cell_is_named() {
        ChannelsReport report = Tuned.from(HEADER
                + Stream.of(
                                "A,x,,,,,,FM",
                                "B,146.5,up,1,,,,FM",
                                "C,146.5,+,,,,,FM",
                                "D,146.5,,,TSQL-R,,,FM",
                                "E,146.5,#NAME?,1,,,,FM",
                                "F,146.5,-,600,,,,FM")
                        .collect(Collectors.joining(FILLERS, "", FILLERS)));

        assertThat(report.channels()).isEmpty();
        assertThat(report.problems())
                .filteredOn(problem -> problem.code().equals("untunable-channel"))
                .map(problem -> problem.line() + " " + problem.args().values())
                .containsExactly(
                        "2 [x, Frequency]",
                        "3 [up, Duplex]",
                        "4 [, Offset]",
                        "5 [TSQL-R, Tone]",
                        "6 [#NAME?, Duplex]",
                        "7 [600, Offset]");
    }

    @Test
    void a_file_that_stops_inside_a_row_is_refused() {
        String file = HEADER + ("Rptr,146.94,-,0.6,Tone,,NN,FM" + FILLERS).repeat(4) + "Rptr,147.0";

        assertThat(Story.refusalOf(() -> Tuned.from(file)).code()).isEqualTo("damaged-file");
    }

    @Test
    void the_stock_marine_list_has_its_offsets_and_no_tones() throws IOException {
        ChannelsReport report =
                Tuned.from(Files.readAllBytes(ReferenceFiles.require("samples/chirp-us-marine-vhf.csv")));

        assertThat(report.format()).isEqualTo("chirp");
        assertThat(values(report, "rxTone", "txTone", "mode")).hasSize(50).containsOnly("||A");
        assertThat(values(report, "channelNumber", "rxFrequency", "txFrequency"))
                .contains("1|156.0500|151.4500", "3|156.3000|156.3000");
        assertThat(report.problems()).isEmpty();
    }

    @Test
    void the_older_header_of_17_columns_reads_as_well() throws IOException {
        assertThat(tunings(Tuned.from(
                        Files.readAllBytes(ReferenceFiles.require("samples/chirp-us-calling-old-header.csv")))))
                .containsExactly(
                        "52.5250||52.5250|", "146.5200||146.5200|", "223.5000||223.5000|", "446.0000||446.0000|");
    }
}
