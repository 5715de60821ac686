package org.muster.query.printing;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.muster.query.printing.layout.Paper;

/**
 * What the person who prints may choose.
 *
 * @param paper null for the form's own
 * @param firstPage where running IAP page numbers start; if null, a packet starts at 1 and a list shows its own
 * @param blankForms how many forms to add at the end with only blocks 1 and 2 filled in
 * @param privacyAct whether to add the Privacy Act statement, on a form that has one
 * @param past the moment that the printout shows, if that is not the present; every page then says so
 */
public record PrintOptions(
        @Nullable Paper paper,
        @Nullable Integer firstPage,
        int blankForms,
        boolean privacyAct,
        @Nullable Instant past) {
    public static final PrintOptions DEFAULT = new PrintOptions(null, null, 0, false);

    public PrintOptions(@Nullable Paper paper, @Nullable Integer firstPage, int blankForms, boolean privacyAct) {
        this(paper, firstPage, blankForms, privacyAct, null);
    }

    public PrintOptions ofPast(Instant moment) {
        return new PrintOptions(paper, firstPage, blankForms, privacyAct, moment);
    }
}
