package org.muster.query.masking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.table.CellKind;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

class PhoneMaskTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(970) 555-0101",
                "(970)555-0101",
                "970-555-0101",
                "970.555.0101",
                "970 555 0101",
                "970/555-0101",
                "9705550101",
                "1-800-555-0101",
                "+1 970 555 0101",
                "+1 (970) 555-0101",
                "+19705550101",
                "19705550101",
                "970\u2011555\u20110101",
                "970\u00a0555\u00a00101",
                "970 - 555 - 0101",
                "555-0101",
                "555-0100",
                "555 0101",
                "555.0101",
                "5550101",
                "867-5309",
                "867 5309",
                "8675309",
                "55 1234 5678",
                "(55) 1234-5678",
                "55-1234-5678",
                "55 12 34 56 78",
                "+52 55 1234 5678",
                "+52 1 55 1234 5678",
                "+525512345678",
                "222 123 4567",
                "(222) 123 45 67",
                "222 123 45 67",
                "5512345678",
                "(11) 91234-5678",
                "(11) 9 1234-5678",
                "(011) 3456-7890",
                "11 91234-5678",
                "11 3456-7890",
                "+55 11 91234-5678",
                "+55 (61) 2025-1200",
                "11912345678",
                "+5511912345678",
                "91234-5678",
                "3456-7890",
                "0800 123 4567",
                "8816 3245 6789",
                "+44 20 7946 0958"
            })
    void a_phone_number_is_masked_alone_and_among_words(String number) {
        assertThat(PhoneMask.apply(number)).isEqualTo("***-****");
        assertThat(PhoneMask.apply("Ask Kim (" + number + ") at 0600 on 168.0500."))
                .isEqualTo("Ask Kim (***-****) at 0600 on 168.0500.");
        assertThat(PhoneMask.apply("Kim:" + number + "/" + number + ", " + number + "."))
                .isEqualTo("Kim:***-****/***-****, ***-****.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "168.0500",
                "RX 168.0500 TX 170.4500 tone 110.9",
                "168.0500/168.2000",
                "851.0125",
                "462.5625",
                "168,0500 MHz",
                "168.050 168.200 1800",
                "call 453.2125",
                "40.123456, -105.654321",
                "+40.1234567 -105.7654321",
                "40.1234567890",
                "-23,5505199 -46,6333094",
                "N 40° 12.345' W 105° 45.678'",
                "40 12 30 N 105 45 10 W",
                "13T 0456789 4423456",
                "13T 456789E 4423456N",
                "13T DE 4567 2345",
                "0600-1800",
                "1800-0600",
                "2200-0600",
                "2000 - 2400",
                "0600–1800",
                "730-1800",
                "06:00-18:00",
                "July 14 2200-0600",
                "2026-07-14",
                "2026-07-14 2200-0600",
                "07/14/2026 0800",
                "14/07/26 2130",
                "14.07.2026",
                "20260714",
                "2025-2026",
                "E-12",
                "O-1234",
                "C-1.23",
                "E-2345678",
                "CO-ARF-000412",
                "2026-COARF-000412",
                "Engine 631 0630",
                "Engines 3241 3242",
                "250-1000 gallons",
                "6500-7200",
                "911"
            })
    void other_numbers_are_left_alone(String text) {
        assertThat(PhoneMask.apply(text)).isEqualTo(text);
        assertThat(PhoneMask.apply("Use " + text + " today.")).isEqualTo("Use " + text + " today.");
    }

    @Test
    void a_word_for_a_phone_settles_a_doubtful_number() {
        assertThat(PhoneMask.apply("Tel. 2200-0600, turno 2200-0600")).isEqualTo("Tel. ***-****, turno 2200-0600");
    }

    @Test
    void a_time_beside_a_number_stays() {
        assertThat(PhoneMask.apply("0600 +1 970 555 0101 1800")).isEqualTo("0600 ***-**** 1800");
        assertThat(PhoneMask.apply("Tac 1 970-555-0101")).isEqualTo("Tac 1 ***-****");
    }

    @Test
    void every_field_is_masked_but_the_emergency_lines() {
        Row emergency = new Row("e", Map.of(Column.PRIMARY, "555-0199", Column.EMERGENCY, "true"));
        assertThat(PhoneMask.apply(everywhere("at 555-0101", emergency)))
                .isEqualTo(everywhere("at ***-****", emergency));
    }

    private static Content everywhere(String text, Row emergency) {
        Content content = Content.blank();
        for (Field field : Field.values()) {
            content = content.with(field, text);
        }
        for (LongText field : LongText.BLOCKS) {
            content = content.with(field, text);
        }
        for (Table table : Table.values()) {
            Row row = new Row("5550101", Map.of());
            for (Column column : table.columns()) {
                row = column.kind() == CellKind.TEXT || column.kind() == CellKind.LONG_TEXT
                        ? row.with(column, column.isLink() ? "5550101" : text)
                        : row;
            }
            content = content.with(table, table == Table.COMMUNICATIONS ? List.of(row, emergency) : List.of(row));
        }
        return content;
    }
}
