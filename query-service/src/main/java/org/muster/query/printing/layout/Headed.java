package org.muster.query.printing.layout;

import java.util.Optional;

/** A heading that is never left alone at the foot of a page, and that {@code again} replaces on later pages. */
record Headed(Box heading, Box again, Box body, float rule) implements Box {
    @Override
    public float height() {
        return heading.height() + body.height();
    }

    @Override
    public void draw(Page page, Area area) {
        Area top = new Area(area.x(), area.y(), area.width(), heading.height());
        heading.draw(page, top);
        page.across(area.x(), top.bottom(), area.width(), rule);
        body.draw(page, new Area(area.x(), top.bottom(), area.width(), area.height() - top.height()));
    }

    @Override
    public Optional<Split> split(float room) {
        return body.split(room - heading.height())
                .map(parts -> new Split(
                        new Headed(heading, again, parts.head(), rule), new Headed(again, again, parts.tail(), rule)));
    }

    @Override
    public Box withSpareRows(float room) {
        return new Headed(heading, again, body.withSpareRows(room), rule);
    }
}
