package org.muster.command.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.domain.Story;
import org.muster.domain.list.editing.AddRow;
import org.muster.domain.refusal.Refusal;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import org.muster.storage.log.Origin;
import org.muster.storage.log.Sha256;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class OrderTest {
    private static Order read(String json) {
        return Order.read("cedar", Story.ADMIN, (ObjectNode) JsonMapper.shared().readTree(json.replace('\'', '"')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {'type':'ReleaseResource'} | malformed | "commandId" is missing
            {'commandId':'a b','type':'ReleaseResource'} | invalid-id | "commandId"
            {'commandId':'c','type':'Explode'} | unknown-command | "Explode"
            {'commandId':'c','type':'ReleaseResource','author':'id-rosa'} | not-the-author | another account's
            {'commandId':'c','type':'RemoveRow','author':'id-admin','period':'p','list':'a','table':'resources'} | malformed | "row" is missing
            {'commandId':'c','type':'ReleaseResource','period':'p','list':'a'} | malformed | "row" is missing
            {'commandId':'c','type':'ReleaseResource','period':'p','list':'a','row':[]} | malformed | "row" must be text
            {'commandId':'c','type':'ReleaseResource','period':'p','list':'a','rwo':'r'} | malformed | no field "rwo"
            {'commandId':'c','type':'AssignRole','username':'u','role':'KING'} | invalid-choice | RESL, PLANNER
            {'commandId':'c','type':'CheckInResource','resource':'r','cells':{'x':'y'}} | invalid-choice | "cells"
            {'commandId':'c','type':'DiscardCorrection','period':'p','list':'a','version':1.5} | malformed | whole number
            {'commandId':'c','type':'DiscardCorrection','period':'p','list':'a','version':null} | malformed | whole number
            {'commandId':'c','type':'OpenOperationalPeriod','period':'p','from':'2026-07-14T06:00','to':''} | malformed | with an offset
            {'commandId':'c','type':'ChangeWorkAssignment','period':'p','list':'a','baseVersion':1,'changes':[{'from':0}]} | malformed | "changes[0].to" is missing
            """)
    void a_command_that_cannot_be_read_is_refused_with_the_field_at_fault(String json, String code, String detail) {
        Refusal refusal = Story.refusalOf(() -> read(json));

        assertThat(refusal.code()).isEqualTo(code);
        assertThat(refusal.detail()).contains(detail);
    }

    @Test
    void a_cell_takes_a_number_a_boolean_or_null() {
        Order order = read(
                "{'commandId':'c','type':'AddRow','period':'p','list':'a','table':'resources','row':'r','before':null,'cells':{'persons':4,'shared':true,'notes':null}}");

        assertThat(order.command())
                .isEqualTo(new AddRow(
                        "p",
                        "a",
                        Table.RESOURCES,
                        "r",
                        Map.of(Column.PERSONS, "4", Column.SHARED, "true", Column.NOTES, ""),
                        null));
    }

    @Test
    void the_digest_ignores_the_order_of_fields_and_nothing_else() {
        Origin origin = read("{'commandId':'c','type':'ReleaseResource','period':'p','list':'a','row':'r'}")
                .origin();

        assertThat(read("{'row':'r', 'list':'a', 'period':'p', 'type':'ReleaseResource', 'commandId':'c'}")
                        .origin())
                .isEqualTo(origin);
        assertThat(read("{'commandId':'c','type':'ReleaseResource','period':'p','list':'a','row':'s'}")
                        .origin())
                .isNotEqualTo(origin);
    }

    /** A resend must still be recognised after an upgrade, so the digest is part of the stored format. */
    @Test
    void the_digest_is_that_of_the_sorted_compact_json() {
        String sorted = "{'commandId':'c','list':'a','period':'p','type':'RestoreAssignmentList'}";

        assertThat(Sha256.of(sorted.replace('\'', '"').getBytes(UTF_8)))
                .startsWith(read(sorted).origin().digest());
    }
}
