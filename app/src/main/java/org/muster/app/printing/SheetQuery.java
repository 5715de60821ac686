package org.muster.app.printing;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.app.messages.Parameters;
import org.muster.domain.access.Caller;
import org.muster.query.printing.Sheet;
import org.muster.query.printing.Sheets;
import org.muster.query.projection.Moments;
import org.muster.query.reading.Selection;

/** Which state of a list goes out, on paper or otherwise. A misspelt value is refused, so a typo never shows a number. */
public record SheetQuery(
        @Nullable String at,
        @Nullable Integer revision,
        @Nullable Boolean inForce,
        @Nullable Boolean drafts,
        @Nullable String phones) {

    /** Unless asked otherwise, the revision in force, or the draft of a list that has none. */
    public Sheet sheet(Sheets sheets, Caller caller, String incident, String period, String list) {
        Sheet sheet = selection().equals(Selection.NOW) && !wantsDrafts()
                ? sheets.current(caller, incident, period, list)
                : sheets.selected(caller, incident, period, list, selection());
        return masksPhones() ? sheet.masked() : sheet;
    }

    /** The time that is asked for, if that is not the present. */
    public @Nullable Instant past(Moments moments, String incident) {
        return at == null ? null : moments.timeOf(incident, at);
    }

    Selection selection() {
        return new Selection(at, revision, Boolean.TRUE.equals(inForce));
    }

    boolean wantsDrafts() {
        return Boolean.TRUE.equals(drafts) && revision == null && !Boolean.TRUE.equals(inForce);
    }

    boolean masksPhones() {
        return phones != null
                && Parameters.choice("phones", phones, List.of("shown", "masked"))
                        .equals("masked");
    }
}
