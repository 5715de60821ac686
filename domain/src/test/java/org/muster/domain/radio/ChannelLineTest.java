package org.muster.domain.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

class ChannelLineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''    | '' | 168.2000 N | ''    | 168.2000 N | ''    | 168.2000 N
        ''    | 3  | 168.2000   | 110.9 | 168.2000   | 110.9 | 168.2000 (110.9), CH 3
        1     | 3  | 170.9750   | CSQ   | 168.7000   | D023  | RX 170.9750 (CSQ) TX 168.7000 (D023), Z1 CH 3
        North | '' | 162.5500   | ''    | ''         | ''    | RX 162.5500, North
        ''    | '' | ''         | ''    | ''         | ''    | ''
        """)
    void a_line_gives_all_that_it_takes_to_tune_a_radio(
            String zone, String number, String rx, String rxTone, String tx, String txTone, String line) {
        Row channel = new Row(
                "c",
                Map.of(
                        Column.ZONE,
                        zone,
                        Column.CHANNEL_NUMBER,
                        number,
                        Column.RX_FREQUENCY,
                        rx,
                        Column.RX_TONE,
                        rxTone,
                        Column.TX_FREQUENCY,
                        tx,
                        Column.TX_TONE,
                        txTone));

        assertThat(ChannelLine.contact(channel)).isEqualTo(line);
    }
}
