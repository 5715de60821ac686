package org.muster.query.printing.layout;

import java.util.Optional;

/** A box that adds something to another, and adds the same to both parts when that is cut. */
sealed interface Dressed extends Box {
    Box inner();

    Dressed around(Box other);

    @Override
    default float height() {
        return inner().height();
    }

    @Override
    default void draw(Page page, Area area) {
        inner().draw(page, area);
    }

    @Override
    default Optional<Split> split(float room) {
        return splitInner(room);
    }

    @Override
    default Box withSpareRows(float room) {
        return around(inner().withSpareRows(room));
    }

    @Override
    default float growth() {
        return inner().growth();
    }

    default Optional<Split> splitInner(float room) {
        return inner().height() <= room
                ? Optional.empty()
                : inner().split(room).map(parts -> new Split(around(parts.head()), around(parts.tail())));
    }

    record Padded(Box inner, float top, float side, float bottom) implements Dressed {
        @Override
        public Dressed around(Box other) {
            return new Padded(other, top, side, bottom);
        }

        @Override
        public float height() {
            return top + inner.height() + bottom;
        }

        @Override
        public void draw(Page page, Area area) {
            inner.draw(
                    page,
                    new Area(area.x() + side, area.y() + top, area.width() - 2 * side, area.height() - top - bottom));
        }

        @Override
        public Optional<Split> split(float room) {
            return splitInner(room - top - bottom);
        }
    }

    /** At least so high, with its content at the top (0), in the middle or at the bottom (1) of the room it gets. */
    record Placed(Box inner, float least, float alignment) implements Dressed {
        @Override
        public Dressed around(Box other) {
            return new Placed(other, least, alignment);
        }

        @Override
        public float height() {
            return Math.max(least, inner.height());
        }

        @Override
        public void draw(Page page, Area area) {
            float top = area.y() + (area.height() - inner.height()) * alignment;
            inner.draw(page, new Area(area.x(), top, area.width(), inner.height()));
        }

        @Override
        public Optional<Split> split(float room) {
            return room < least ? Optional.empty() : splitInner(room);
        }
    }

    record Ruled(Box inner, float weight, boolean allRound) implements Dressed {
        @Override
        public Dressed around(Box other) {
            return new Ruled(other, weight, allRound);
        }

        @Override
        public void draw(Page page, Area area) {
            inner.draw(page, area);
            if (allRound) {
                page.outline(area, weight);
            } else {
                page.across(area.x(), area.bottom(), area.width(), weight);
            }
        }
    }

    record Growing(Box inner, float growth) implements Dressed {
        @Override
        public Dressed around(Box other) {
            return new Growing(other, growth);
        }
    }
}
