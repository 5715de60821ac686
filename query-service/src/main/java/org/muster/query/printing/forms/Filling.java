package org.muster.query.printing.forms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.list.Heading;
import org.muster.domain.list.Signature;
import org.muster.query.printing.changes.Comparison;
import org.muster.query.printing.layout.Folio;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/**
 * What goes on one form.
 *
 * @param record where the log vouches for it; empty on a blank form
 * @param link the address of its field link, or empty
 * @param firstPage the running IAP number of its first page, or null to print the number that the list itself gives
 */
public record Filling(
        Profile profile,
        Heading heading,
        Comparison content,
        List<Signature> signatures,
        List<Banner> banners,
        String record,
        String link,
        @Nullable Integer firstPage) {

    public static Filling blank(Profile profile, Heading heading) {
        Comparison nothing = new Comparison(Content.blank(), Content.blank());
        return new Filling(profile, heading, nothing, List.of(), List.of(), "", "", null);
    }

    public String title() {
        return profile.titleOf(content.now());
    }

    Dates dates() {
        return new Dates(profile, heading);
    }

    Text label(String key, Style style) {
        return style.text(profile.say(key));
    }

    /** A numbered block's title. */
    Text caption(String key) {
        Style style = Style.plain(9.5f);
        return label(key, profile.say("captions").equals("bold") ? style.inBold() : Style.BODY);
    }

    Text captionContinued(String key) {
        return caption(key).then(Style.SMALL.text(" " + profile.say("continued")));
    }

    Text iapPage(Folio folio, Style style) {
        return firstPage == null
                ? content.text(each -> each.get(Field.IAP_PAGE), style)
                : style.text(Integer.toString(firstPage + folio.number() - 1));
    }
}
