package org.muster.query.exports.lists;

import static org.muster.query.exports.lists.ListWords.joined;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.list.Heading;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.printing.Sheet;

/** A list as the variables of Winlink's ICS 204 template, in as many numbered messages as it needs. */
public final class WinlinkMessages {
    private static final int RESOURCES = 10;
    private static final int CHANNELS = 4;
    private static final List<Map.Entry<String, String>> POSTS = List.of(
            Map.entry("opschief", "chief"),
            Map.entry("branchdirector", "director"),
            Map.entry("divsupervisor", "supervisor"));
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("uuuu/MM/dd", Locale.ROOT);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HHmm", Locale.ROOT);
    private static final Row NO_ROW = new Row("", Map.of());

    private final Content content;
    private final Heading heading;
    private final ListWords words;
    private final List<Row> resources;
    private final List<Row> channels;

    private WinlinkMessages(Sheet sheet, @Nullable Instant past) {
        this.content = sheet.content();
        this.heading = sheet.heading();
        this.words = new ListWords(sheet, past);
        this.resources = words.rows(Table.RESOURCES);
        this.channels = words.rows(Table.COMMUNICATIONS);
    }

    /** Each message's attachment. A value longer than the template lets anyone type is sent whole. */
    public static List<String> of(Sheet sheet, @Nullable Instant past, Instant now) {
        WinlinkMessages messages = new WinlinkMessages(sheet, past);
        int count = messages.count();
        return IntStream.range(0, count)
                .mapToObj(index -> WinlinkXml.of(messages.variables(index, count), now))
                .toList();
    }

    private int count() {
        int forRows =
                Math.max((resources.size() + RESOURCES - 1) / RESOURCES, (channels.size() + CHANNELS - 1) / CHANNELS);
        return POSTS.stream()
                .mapToInt(post -> content.holdersOf(post.getValue()).size())
                .reduce(Math.max(1, forRows), Math::max);
    }

    /** Every message says which list it is of and whether that is in force. The texts go once, as air time is dear. */
    private Map<String, String> variables(int index, int count) {
        Map<String, String> variables = new LinkedHashMap<>();
        variables.put("incident_name", heading.incidentName());
        variables.put("datefrom", local(DAY, heading.from()));
        variables.put("dateto", local(DAY, heading.to()));
        variables.put("timefrom", local(TIME, heading.from()));
        variables.put("timeto", local(TIME, heading.to()));
        variables.put("branch", content.get(Field.BRANCH));
        variables.put("division", content.get(Field.DIVISION));
        variables.put("group", content.get(Field.GROUP));
        variables.put("staging", content.get(Field.STAGING_AREA));
        POSTS.forEach(post ->
                variables.put(post.getKey(), words.person(nth(content.holdersOf(post.getValue()), index))));
        for (int n = 1; n <= RESOURCES; n++) {
            Row row = nth(resources, index * RESOURCES + n - 1);
            variables.put("resource" + n, row.cells().isEmpty() ? "" : words.identifier(row));
            variables.put("leader" + n, row.get(Column.LEADER));
            variables.put("cntpeople" + n, row.get(Column.PERSONS));
            variables.put("contact" + n, row.get(Column.CONTACT));
            variables.put("location" + n, words.notes(row));
        }
        variables.put(
                "workassign", joined("\n", words.warning(), index == 0 ? content.get(LongText.WORK_ASSIGNMENT) : ""));
        variables.put(
                "specialinstruction", index == 0 ? joined("\n\n", content.instructions(), words.attachments()) : "");
        for (int n = 1; n <= CHANNELS; n++) {
            Row line = nth(channels, index * CHANNELS + n - 1);
            variables.put("comm" + n + "a", line.get(Column.NAME));
            variables.put("comm" + n + "af", line.get(Column.FUNCTION));
            variables.put("comm" + n + "b", words.contacts(line));
        }
        variables.put("preparedname", words.preparer());
        variables.put("preparedtitle", content.get(Field.PREPARER_TITLE));
        variables.put(
                "preparedatetime",
                words.submission()
                        .map(signed -> local(DAY, signed.time()) + " " + local(TIME, signed.time()))
                        .orElse(""));
        variables.put("pageof", (index + 1) + " of " + count);
        return variables;
    }

    private String local(DateTimeFormatter format, Instant instant) {
        return format.format(instant.atZone(ZoneId.of(heading.timeZone())));
    }

    private static Row nth(List<Row> rows, int index) {
        return index < rows.size() ? rows.get(index) : NO_ROW;
    }
}
