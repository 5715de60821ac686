package org.muster.app.printing;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.app.messages.Parameters;
import org.muster.domain.refusal.Reason;
import org.muster.query.printing.PrintOptions;
import org.muster.query.printing.layout.Paper;

/** What the address of a PDF can ask for. A misspelt value is refused, so a typo never prints a phone number. */
record PrintQuery(
        @Nullable String at,
        @Nullable Integer revision,
        @Nullable Boolean inForce,
        @Nullable Boolean drafts,
        @Nullable String phones,
        @Nullable String paper,
        @Nullable Integer firstPage,
        @Nullable String blank,
        @Nullable Boolean privacy,
        @Nullable String attachment,
        @Nullable String link) {
    private static final int LAST_FIRST_PAGE = 9999;
    private static final int MOST_BLANK_FORMS = 50;

    SheetQuery state() {
        return new SheetQuery(at, revision, inForce, drafts, phones);
    }

    boolean wantsLinks() {
        return !linkChoice().equals("none");
    }

    /** A masked sheet is meant for a notice board, so its code must not give away what its stars hide. */
    boolean linksShowPhones() {
        boolean shown = linkChoice().equals("shown");
        if (shown && state().masksPhones()) {
            throw Reason.INVALID_CHOICE.refuse("link", "shown", "none, masked");
        }
        return shown;
    }

    PrintOptions options() {
        return new PrintOptions(
                paper == null ? null : Parameters.choice("paper", paper, List.of(Paper.values())),
                firstPage == null ? null : within("firstPage", firstPage.toString(), 1, LAST_FIRST_PAGE),
                blankForms(requireNonNullElse(blank, "false")),
                Boolean.TRUE.equals(privacy));
    }

    private String linkChoice() {
        return Parameters.choice("link", requireNonNullElse(link, "none"), List.of("none", "masked", "shown"));
    }

    private static int blankForms(String asked) {
        return switch (asked) {
            case "false" -> 0;
            case "true" -> 1;
            default -> within("blank", asked, 0, MOST_BLANK_FORMS);
        };
    }

    private static int within(String name, String digits, int least, int most) {
        int number = digits.matches("[0-9]{1,9}") ? Integer.parseInt(digits) : -1;
        if (number < least || number > most) {
            throw Reason.MALFORMED.refuse("\"" + name + "\" must be a number from " + least + " to " + most);
        }
        return number;
    }
}
