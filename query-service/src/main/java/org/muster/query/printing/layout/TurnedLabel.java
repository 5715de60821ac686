package org.muster.query.printing.layout;

import java.util.List;
import org.muster.query.printing.type.Line;

/** A column's heading that reads upward. */
record TurnedLabel(List<Line> lines) implements Box {
    @Override
    public float height() {
        return (float) lines.stream().mapToDouble(Line::width).max().orElse(0);
    }

    @Override
    public void draw(Page page, Area area) {
        float thickness = (float) lines.stream().mapToDouble(Line::height).sum();
        float left = area.x() + (area.width() - thickness) / 2;
        for (Line line : lines) {
            page.writeUpward(line, left, area.bottom());
            left += line.height();
        }
    }
}
