package org.muster.domain.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

class KindsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            equipment | ''   | ENG6 | Blue 4                 | ENGINE
            equipment | ''   | WTT2 | Engine Co. 4 support   | TENDER
            equipment | ''   | FUT2 | Fuel Tender 9          | EQUIPMENT
            equipment | ''   | ''   | Engineering van        | EQUIPMENT
            equipment | ''   | ''   | Crew bus               | EQUIPMENT
            overhead  | ''   | ENGB | Dozer, Pat             | OVERHEAD
            aircraft  | ''   | HE1L | 742                    | HELICOPTER
            aircraft  | ''   | ''   | Helitanker 742         | HELICOPTER
            aircraft  | ''   | ''   | Avião 3                | FIXED_WING
            aircraft  | ''   | ''   | N204                   | OTHER
            ''        | c 7  | ''   | Westwind               | CREW
            ''        | ''   | ''   | Engine12               | ENGINE
            ''        | ''   | ''   | Engine boss Ruiz       | OVERHEAD
            ''        | ''   | ''   | Embarcação Garça       | VESSEL
            ''        | ''   | ''   | MOTOBOMBA 5            | ENGINE
            ''        | ''   | ''   | ABTR 12                | ENGINE
            ''        | ''   | ''   | Lookout                | OTHER
            """)
    void the_roster_kind_narrows_and_then_the_type_outranks_the_name(
            String kind, String number, String type, String name, ResourceKind expected) {
        Row resource = new Row(
                "r",
                Map.of(Column.KIND, kind, Column.REQUEST_NUMBER, number, Column.TYPE, type, Column.IDENTIFIER, name));

        assertThat(Kinds.of(resource)).isEqualTo(expected);
    }
}
