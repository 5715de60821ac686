package org.muster.query.reading;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.muster.domain.checks.Checks;
import org.muster.domain.content.Content;
import org.muster.domain.content.Location;
import org.muster.domain.content.LongText;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.Signature;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Stamp;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** A list's line in its period's overview. {@code uncounted} is the number of rows whose head count is unknown. */
public record ListSummary(
        String list,
        @JsonUnwrapped Location location,
        String supervisor,
        int resourceCount,
        int persons,
        int uncounted,
        String excerpt,
        Change changed,
        @JsonUnwrapped StandingView standing) {
    private static final int EXCERPT_LENGTH = 400;

    /** Who last changed the list, and when. */
    public record Change(Instant time, Actor by) {}

    static ListSummary of(Shown shown, Checks checks) {
        Content content = shown.content();
        List<Row> resources = content.rows(Table.RESOURCES);
        int[] counts =
                resources.stream().flatMapToInt(row -> row.persons().stream()).toArray();
        return new ListSummary(
                shown.list().id(),
                Location.of(content),
                String.join("; ", supervisorsOf(content)),
                resources.size(),
                Arrays.stream(counts).sum(),
                resources.size() - counts.length,
                excerpt(content.get(LongText.WORK_ASSIGNMENT)),
                change(shown),
                StandingView.of(shown, checks));
    }

    /** The supervisors that block 4 names. */
    public static List<String> supervisorsOf(Content content) {
        return content.rows(Table.PERSONNEL).stream()
                .filter(row -> row.get(Column.POST).equals("supervisor"))
                .map(row -> row.get(Column.NAME).strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The start of a work assignment. */
    public static String excerpt(String text) {
        return PlainText.shortened(text, EXCERPT_LENGTH);
    }

    private static Change change(Shown shown) {
        if (shown.revision() == null) {
            Stamp last = shown.list().lastEvent();
            return new Change(last.time(), last.actor());
        }
        Signature last = shown.signatures().get(shown.signatures().size() - 1);
        return new Change(last.time(), last.by());
    }
}
