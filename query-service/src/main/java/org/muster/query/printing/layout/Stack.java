package org.muster.query.printing.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Boxes one below another, with a rule between them. */
record Stack(List<Box> boxes, float rule, float height) implements Box {
    /** A box up to this height is never cut, so that a resource or a short block is read on one page. */
    private static final float KEPT_WHOLE = 120;

    static Stack of(List<Box> boxes, float rule) {
        return new Stack(
                boxes, rule, (float) boxes.stream().mapToDouble(Box::height).sum());
    }

    @Override
    public void draw(Page page, Area area) {
        List<Box> shown = boxes.stream().filter(box -> box.height() > 0).toList();
        float leftOver = area.height() - height;
        float growth = growth();
        float top = area.y();
        for (int i = 0; i < shown.size(); i++) {
            Box box = shown.get(i);
            float share = growth > 0 ? box.growth() / growth : i == shown.size() - 1 ? 1 : 0;
            Area own = new Area(area.x(), top, area.width(), box.height() + leftOver * share);
            page.across(area.x(), top, area.width(), i == 0 ? 0 : rule);
            box.draw(page, own);
            top = own.bottom();
        }
    }

    @Override
    public Optional<Split> split(float room) {
        int cut = 0;
        float left = room;
        while (cut < boxes.size() - 1 && boxes.get(cut).height() <= left) {
            left -= boxes.get(cut++).height();
        }
        List<Box> head = new ArrayList<>(boxes.subList(0, cut));
        List<Box> tail = new ArrayList<>(boxes.subList(cut, boxes.size()));
        if (boxes.get(cut).height() > KEPT_WHOLE) {
            boxes.get(cut).split(left).ifPresent(parts -> {
                head.add(parts.head());
                tail.set(0, parts.tail());
            });
        }
        Stack staying = of(head, rule);
        return staying.height > 0 ? Optional.of(new Split(staying, of(tail, rule))) : Optional.empty();
    }

    @Override
    public Box withSpareRows(float room) {
        List<Box> filled = new ArrayList<>();
        float left = room;
        for (Box box : boxes) {
            Box larger = box.withSpareRows(left);
            left -= larger.height() - box.height();
            filled.add(larger);
        }
        return of(filled, rule);
    }

    @Override
    public float growth() {
        return (float) boxes.stream().mapToDouble(Box::growth).sum();
    }
}
