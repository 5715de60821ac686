package org.muster.query.exports.lists;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Field;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.Signature;
import org.muster.domain.table.CellKind;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.printing.Provenance;
import org.muster.query.printing.Sheet;
import org.muster.query.printing.forms.Profile;

/** The parts of a list that have no box of their own in a message, put into words in the language of its form. */
record ListWords(Sheet sheet, Profile profile, @Nullable Instant past) {
    private static final List<Column> ENCLOSURES =
            List.of(Column.WITH_MAP, Column.WITH_SHORELINE_REPORT, Column.WITH_WEATHER, Column.WITH_TIDES);

    ListWords(Sheet sheet, @Nullable Instant past) {
        this(sheet, Profile.of(sheet.form()), past);
    }

    static String joined(String separator, String... parts) {
        return joined(separator, Stream.of(parts));
    }

    static String joined(String separator, Stream<String> parts) {
        return parts.filter(part -> !PlainText.isBlank(part)).collect(Collectors.joining(separator));
    }

    /** A label of the form without its number or line breaks, and a value; nothing if there is no value. */
    String labelled(String key, String value) {
        return PlainText.isBlank(value) ? "" : label(key) + ": " + value;
    }

    String label(String key) {
        return profile.say(key).replaceAll("^[0-9]+\\. | \\(.*\\)|:$", "").replace('\n', ' ');
    }

    /** Such as DRAFT or CORRECTED, with what that means; nothing for a first revision in force. */
    String warning() {
        String warnings = joined(
                " ",
                Stream.concat(
                                new Provenance(profile, sheet).banners().stream(),
                                Provenance.ofPast(profile, sheet.heading(), past).stream())
                        .map(banner -> banner.word() + ". "
                                + banner.detail().lines().findFirst().orElse("")));
        return warnings.isEmpty() ? "" : "*** " + warnings + " ***";
    }

    List<Row> rows(Table table) {
        return sheet.content().rows(table).stream()
                .filter(row -> !row.cells().isEmpty())
                .toList();
    }

    String identifier(Row resource) {
        return resource.isBlank(Column.IDENTIFIER) ? sheet.form().placeholder() : resource.get(Column.IDENTIFIER);
    }

    /** The notes, after all of the row that the form has no column for. */
    String notes(Row resource) {
        Stream<String> details = Profile.DETAILS.stream()
                .filter(column -> !resource.isBlank(column))
                .map(column -> joined(
                        " ",
                        profile.say("detail." + column),
                        column.kind() == CellKind.TICK ? "" : resource.get(column)));
        return joined("; ", resource.get(Column.REQUEST_NUMBER), joined("; ", details), resource.get(Column.NOTES));
    }

    String person(Row holder) {
        return joined(" / ", holder.get(Column.NAME), holder.get(Column.CONTACT));
    }

    String contacts(Row line) {
        return joined(
                " ",
                line.isTicked(Column.EMERGENCY) ? profile.say("emergency") : "",
                joined("; ", line.get(Column.PRIMARY), labelled("secondary", line.get(Column.SECONDARY))));
    }

    String attachments() {
        return joined(
                "\n\n",
                rows(Table.RESOURCES).stream()
                        .filter(row -> row.isTicked(Column.ATTACHMENT))
                        .map(this::attachment));
    }

    private String attachment(Row row) {
        Stream<String> supplies = sheet.content().suppliesOf(row.id()).stream()
                .map(line -> joined(
                        ", ", line.get(Column.DESCRIPTION), line.get(Column.QUANTITY), line.get(Column.COMMENT)));
        Stream<String> enclosures =
                ENCLOSURES.stream().filter(row::isTicked).map(column -> label("attachment." + column));
        return joined(
                "\n",
                labelled("attachment.form", identifier(row)),
                labelled("attachment.block7", row.get(Column.SITE_LOCATION)),
                labelled("attachment.block8", row.get(Column.SITE_INSTRUCTIONS)),
                labelled("attachment.block9", joined("; ", supplies)),
                labelled("attachment.block10", row.get(Column.SITE_ENVIRONMENT)),
                labelled("attachment.block11", row.get(Column.SITE_SAFETY)),
                labelled("attachment.safetyPlan", row.get(Column.SITE_SAFETY_PLAN)),
                labelled("attachment.block12", joined(", ", joined(", ", enclosures), row.get(Column.WITH_OTHER))),
                labelled("attachment.block13", row.get(Column.ATTACHMENT_PREPARER)));
    }

    Optional<Signature> submission() {
        return sheet.signatures().stream()
                .filter(signature -> signature.kind() == Signature.Kind.PREPARED)
                .findFirst();
    }

    /** The name typed in block 9, or else that of whoever submitted the list. */
    String preparer() {
        String typed = sheet.content().get(Field.PREPARER_NAME);
        return typed.isBlank()
                ? submission().map(signature -> signature.by().name()).orElse("")
                : typed;
    }
}
