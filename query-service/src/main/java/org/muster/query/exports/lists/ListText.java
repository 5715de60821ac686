package org.muster.query.exports.lists;

import static org.muster.query.exports.lists.ListWords.joined;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.Heading;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.printing.Sheet;
import org.muster.query.printing.forms.Dates;
import org.muster.query.spreadsheet.Language;

/** A list as plain text, to read over a radio or paste into a message. Empty blocks are left out, and nothing else. */
public final class ListText {
    private final Sheet sheet;
    private final ListWords words;
    private final ResourceBundle own;

    private ListText(Sheet sheet, @Nullable Instant past) {
        this.sheet = sheet;
        this.words = new ListWords(sheet, past);
        this.own = Language.of(sheet.form()).words(ListText.class);
    }

    /** @param past the moment that the sheet shows, if that is not the present */
    public static String of(Sheet sheet, @Nullable Instant past) {
        return new ListText(sheet, past).text();
    }

    /** The last line lets a listener tell a whole list from one that broke off. */
    private String text() {
        Content content = sheet.content();
        return joined(
                        "\n\n",
                        heading(),
                        joined(
                                "\n",
                                Column.POST.choices().stream()
                                        .flatMap(post -> content.holdersOf(post).stream()
                                                .map(holder -> words.labelled("post." + post, words.person(holder))))),
                        block("block5", resources()),
                        block("block6", content.get(LongText.WORK_ASSIGNMENT)),
                        block("block7", content.instructions()),
                        block(
                                "block8",
                                joined(
                                        "\n",
                                        words.rows(Table.COMMUNICATIONS).stream()
                                                .map(this::line))),
                        words.attachments(),
                        joined(
                                "\n",
                                words.labelled(
                                        "block9", joined(", ", words.preparer(), content.get(Field.PREPARER_TITLE))),
                                own.getString("text.end")))
                + "\n";
    }

    private String heading() {
        Heading heading = sheet.heading();
        Dates dates = new Dates(words.profile(), heading);
        Sheet.Approval approval = sheet.approval();
        return joined(
                "\n",
                words.warning(),
                joined(", ", words.label("form"), heading.incidentName(), heading.incidentNumber()),
                joined(
                        ", ",
                        Field.LOCATION.stream()
                                .map(field -> words.labelled(
                                        field.toString(), sheet.content().get(field)))),
                dates.span(),
                approval == null
                        ? ""
                        : own.getString("text.revision")
                                .formatted(
                                        approval.issue().revision(),
                                        dates.moment(approval.issue().time())));
    }

    private String resources() {
        List<Row> rows = words.rows(Table.RESOURCES);
        return joined(
                "\n",
                IntStream.range(0, rows.size()).mapToObj(index -> (index + 1) + ". " + resource(rows.get(index))));
    }

    private String resource(Row row) {
        return joined(
                "; ",
                words.identifier(row),
                words.labelled("resources.leader", row.get(Column.LEADER)),
                row.isBlank(Column.PERSONS) ? "" : own.getString("text.persons").formatted(row.get(Column.PERSONS)),
                row.get(Column.CONTACT),
                words.notes(row));
    }

    private String line(Row line) {
        return joined(": ", joined(" / ", line.get(Column.NAME), line.get(Column.FUNCTION)), words.contacts(line));
    }

    private String block(String caption, String text) {
        return PlainText.isBlank(text) ? "" : words.label(caption).toUpperCase(Locale.ROOT) + "\n" + text;
    }
}
