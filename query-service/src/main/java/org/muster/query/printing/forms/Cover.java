package org.muster.query.printing.forms;

import static org.muster.query.printing.layout.Block.NO_RULE;
import static org.muster.query.printing.layout.Block.THICK;
import static org.muster.query.printing.layout.Block.THIN;

import java.util.List;
import org.muster.domain.list.Heading;
import org.muster.domain.table.Table;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.layout.Folio;
import org.muster.query.printing.layout.Template;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** A packet's first page: the incident, the period, its objectives, and where each list is. */
public record Cover(
        Profile profile, Heading heading, String periodName, String objectives, int leftOut, int firstPage) {
    private static final Style TEXT = Style.plain(10);

    public Template template(List<Filling> lists, Block notice) {
        Dates dates = new Dates(profile, heading);
        String period = profile.say("span", dates.both(dates.start()), dates.both(dates.end()));
        Block masthead = Block.stack(
                        NO_RULE,
                        centred(profile.say("cover.title"), Style.plain(14).inBold()),
                        centred(
                                heading.incidentName(),
                                Style.plain(heading.incidentName().length() <= 60 ? 28 : 12)
                                        .inBold()),
                        centred(heading.incidentNumber(), TEXT),
                        centred(periodName, Style.plain(16).inBold()),
                        centred(period, Style.plain(14)),
                        centred(dates.weekdaysAndZone(), TEXT))
                .padded(22, 12, 22);
        return new Template(
                Block.NOTHING,
                Parts.inset(Block.stack(
                        NO_RULE,
                        Block.left(TEXT.inBold().text(heading.incidentName())),
                        Block.left(TEXT.text(period)))),
                Block.stack(THICK, masthead, objectivesBlock(), contents(lists), warning()),
                folio -> Block.NOTHING,
                folio -> Block.stack(NO_RULE, notice, pageNumber(folio)).padded(3, 0, 0),
                THICK);
    }

    private Block pageNumber(Folio folio) {
        return Block.right(TEXT.inBold().text(profile.say("iapPage") + " " + (firstPage + folio.number() - 1)));
    }

    private Block warning() {
        return leftOut == 0 ? Block.NOTHING : Parts.inset(TEXT.inBold().text(profile.say("cover.leftOut", leftOut)));
    }

    private Block objectivesBlock() {
        if (objectives.isBlank()) {
            return Block.NOTHING;
        }
        Block caption =
                Block.left(TEXT.inBold().text(profile.say("cover.objectives"))).padded(0, 0, 3);
        return Block.left(TEXT.text(objectives.stripTrailing()))
                .under(caption, caption, NO_RULE)
                .padded(5, Parts.INSET, 8);
    }

    private Block contents(List<Filling> lists) {
        if (lists.isEmpty()) {
            return Parts.inset(TEXT.text(profile.say("cover.empty")));
        }
        Style bold = TEXT.inBold();
        Block labels = line(
                bold.text(profile.say("cover.contents")),
                bold.text(profile.say("cover.resources")),
                Text.EMPTY,
                bold.text(profile.say("iapPage")));
        return Block.stack(THIN, lists.stream().map(Cover::line).toList()).under(labels, labels, THIN);
    }

    private static Block line(Filling list) {
        return line(
                TEXT.text(list.title()),
                TEXT.text(Integer.toString(
                        list.content().now().rows(Table.RESOURCES).size())),
                Style.BODY
                        .inBold()
                        .text(
                                list.banners().isEmpty()
                                        ? ""
                                        : list.banners().get(0).word()),
                list.iapPage(new Folio(1, 1), TEXT));
    }

    private static Block line(Text title, Text resources, Text standing, Text page) {
        return Block.row(
                        NO_RULE,
                        Block.left(title).share(310),
                        Block.centred(standing).share(90),
                        Block.right(resources).share(60),
                        Block.right(page).share(70))
                .padded(3, Parts.INSET, 3);
    }

    private static Block centred(String words, Style style) {
        return words.isBlank()
                ? Block.NOTHING
                : Block.centred(style.text(words)).padded(3, 0, 3);
    }
}
