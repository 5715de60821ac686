package org.muster.domain.checks;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.muster.domain.content.Content;
import org.muster.domain.content.Location;
import org.muster.domain.content.LongText;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.Check;
import org.muster.domain.phones.PhoneNumbers;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Whether everyone on a list can be reached, and can call for help. */
final class ContactAdvice {
    private static final Set<String> COMMAND = Set.of("command", "cmd", "cmnd", "comd", "comando", "mando");

    private final Content content;

    private ContactAdvice(Content content) {
        this.content = content;
    }

    static Stream<Check> of(Content content) {
        ContactAdvice advice = new ContactAdvice(content);
        return Stream.of(
                        advice.noSupervisor(),
                        advice.noContact(Table.PERSONNEL, Column.NAME),
                        advice.noContact(Table.RESOURCES, Column.LEADER),
                        Advice.when(
                                advice.usableLines().noneMatch(ContactAdvice::isCommand),
                                "no-command-channel",
                                Table.COMMUNICATIONS),
                        Advice.when(
                                advice.usableLines().noneMatch(line -> line.isTicked(Column.EMERGENCY)),
                                "no-emergency-contact",
                                Table.COMMUNICATIONS),
                        advice.noAreaCodeInCells(),
                        LongText.BLOCKS.stream()
                                .flatMap(block -> PhoneNumbers.withoutAreaCode(content.get(block))
                                        .map(number -> noAreaCode(number, block.toString()))
                                        .stream()))
                .flatMap(Function.identity());
    }

    /** A list for a whole Branch answers to its director. */
    private Stream<Check> noSupervisor() {
        Location location = Location.of(content);
        boolean wholeBranch = !location.namesNothing()
                && PlainText.isBlank(location.division() + location.group() + location.stagingArea());
        List<Row> supervisors = holders("supervisor");
        boolean led = Stream.concat(supervisors.stream(), wholeBranch ? holders("director").stream() : Stream.empty())
                .anyMatch(row -> !row.isBlank(Column.NAME));
        return Advice.when(
                !led,
                "no-supervisor",
                supervisors.isEmpty()
                        ? Table.PERSONNEL
                        : Advice.path(Table.PERSONNEL, supervisors.get(0), Column.NAME));
    }

    private List<Row> holders(String post) {
        return content.rows(Table.PERSONNEL).stream()
                .filter(row -> row.get(Column.POST).equals(post))
                .toList();
    }

    private Stream<Check> noContact(Table table, Column name) {
        return content.rows(table).stream()
                .filter(row -> row.isBlank(Column.CONTACT) && !row.isBlank(name))
                .map(row -> Advice.on(table, row, Column.CONTACT, "no-contact", Map.of("name", row.get(name))));
    }

    private Stream<Row> usableLines() {
        return content.rows(Table.COMMUNICATIONS).stream()
                .filter(line -> !line.isBlank(Column.PRIMARY, Column.SECONDARY));
    }

    private static boolean isCommand(Row line) {
        return Advice.words(line.get(Column.FUNCTION) + " " + line.get(Column.NAME)).stream()
                .anyMatch(COMMAND::contains);
    }

    private Stream<Check> noAreaCodeInCells() {
        return Stream.of(
                        noAreaCode(Table.PERSONNEL, Column.CONTACT),
                        noAreaCode(Table.RESOURCES, Column.CONTACT),
                        noAreaCode(Table.RESOURCES, Column.NOTES),
                        noAreaCode(Table.PARAGRAPHS, Column.TEXT),
                        noAreaCode(Table.COMMUNICATIONS, Column.PRIMARY),
                        noAreaCode(Table.COMMUNICATIONS, Column.SECONDARY))
                .flatMap(Function.identity());
    }

    private Stream<Check> noAreaCode(Table table, Column column) {
        return content.rows(table).stream()
                .flatMap(row -> PhoneNumbers.withoutAreaCode(row.get(column))
                        .map(number -> noAreaCode(number, Advice.path(table, row, column)))
                        .stream());
    }

    private static Check noAreaCode(String number, String field) {
        return new Check("no-area-code", false, field, Map.of("number", number));
    }
}
