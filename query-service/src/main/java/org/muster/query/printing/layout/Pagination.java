package org.muster.query.printing.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * Pours a template's body into pages. What repeats on every page is abridged if it would crowd the body out, and then
 * prints in full once, in the body.
 */
final class Pagination {
    private static final float TOP_MARGIN = 26;
    private static final float BOTTOM_MARGIN = 24;
    private static final float MOST_REPEATED = 170;
    private static final float MOST_STRETCHED = 20;
    private static final int ABRIDGED_LINES = 3;

    /** The foot is measured before the pages are counted, so with numbers as wide as any. */
    private static final Folio WIDEST = new Folio(9999, 9999);

    private final Template template;
    private final Paper paper;
    private final Measure whole;
    private final Measure abridged;
    private final Measure foot;
    private final Box above;
    private final Box reminder;
    private final Area frame;
    private final float closingHeight;

    Pagination(Template template, Paper paper) {
        this.template = template;
        this.paper = paper;
        whole = new Measure(paper.width() - 2 * Template.SIDE_MARGIN, Integer.MAX_VALUE);
        abridged = new Measure(whole.width(), ABRIDGED_LINES);
        foot = repeatable(Block.stack(
                Block.NO_RULE,
                template.closing().apply(WIDEST),
                template.below().apply(WIDEST)));
        above = template.above().lay(whole);
        reminder = template.reminder().lay(repeatable(template.reminder()));
        closingHeight = template.closing().apply(WIDEST).lay(foot).height();
        float top = TOP_MARGIN + above.height();
        float bottom = paper.height()
                - BOTTOM_MARGIN
                - template.below().apply(WIDEST).lay(foot).height();
        frame = new Area(Template.SIDE_MARGIN, top, whole.width(), bottom - top);
    }

    List<Page> pages() {
        List<Box> parts = parts(body(WIDEST));
        if (foot.equals(abridged)) {
            // The foot that is in the body names the last page, which is only known now.
            parts = parts(body(new Folio(parts.size(), parts.size())));
        }
        List<Page> pages = new ArrayList<>();
        for (Box part : parts) {
            pages.add(draw(part, new Folio(pages.size() + 1, parts.size())));
        }
        return pages;
    }

    private Measure repeatable(Block block) {
        return block.lay(whole).height() <= MOST_REPEATED ? whole : abridged;
    }

    private Box body(Folio last) {
        Block body = foot.equals(whole)
                ? template.body()
                : Block.stack(
                        template.rule(),
                        template.body(),
                        template.closing().apply(last),
                        template.below().apply(last).padded(0, 4, 3));
        return body.lay(whole);
    }

    private List<Box> parts(Box body) {
        List<Box> parts = new ArrayList<>();
        Box rest = body;
        float room = frame.height() - closingHeight;
        while (rest.height() > room) {
            Box.Split split = rest.split(room)
                    .orElseThrow(() -> new IllegalStateException("The form's fixed parts leave no room on a page"));
            parts.add(split.head());
            rest = split.tail();
            room = frame.height() - closingHeight - reminder.height();
        }
        parts.add(rest);
        return parts;
    }

    private Page draw(Box part, Folio folio) {
        Page page = new Page(paper);
        above.draw(page, strip(TOP_MARGIN, above.height()));
        Area inside = strip(frame.y(), frame.height() - closingHeight);
        Box content = folio.number() == 1 ? part : Stack.of(List.of(reminder, part), template.rule());
        fill(page, inside, content.withSpareRows(inside.height() - content.height()));
        page.across(frame.x(), inside.bottom(), frame.width(), template.rule());
        template.closing().apply(folio).lay(foot).draw(page, strip(inside.bottom(), closingHeight));
        page.outline(frame, template.rule());
        Box below = template.below().apply(folio).lay(foot);
        below.draw(page, strip(frame.bottom(), below.height()));
        return page;
    }

    /** Stretches the content to the foot of the frame, or rules it off if it has no block that can grow so far. */
    private void fill(Page page, Area inside, Box content) {
        boolean stretches = content.growth() > 0 || inside.height() - content.height() <= MOST_STRETCHED;
        Area taken = stretches ? inside : strip(inside.y(), content.height());
        content.draw(page, taken);
        page.across(taken.x(), taken.bottom(), taken.width(), template.rule());
    }

    private Area strip(float top, float height) {
        return new Area(frame.x(), top, frame.width(), height);
    }
}
