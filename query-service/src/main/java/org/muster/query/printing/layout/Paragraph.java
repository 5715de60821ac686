package org.muster.query.printing.layout;

import java.util.List;
import java.util.Optional;
import org.muster.query.printing.type.Line;

/** Lines of text; {@code alignment} is 0 for left, a half for centred and 1 for right. */
record Paragraph(List<Line> lines, float alignment, float height) implements Box {
    static Paragraph of(List<Line> lines, float alignment) {
        return new Paragraph(lines, alignment, (float)
                lines.stream().mapToDouble(Line::height).sum());
    }

    @Override
    public void draw(Page page, Area area) {
        float top = area.y();
        for (Line line : lines) {
            page.write(line, area.x() + (area.width() - line.width()) * alignment, top);
            top += line.height();
        }
    }

    @Override
    public Optional<Split> split(float room) {
        int fitting = 0;
        float left = room;
        while (fitting < lines.size() - 1 && lines.get(fitting).height() <= left) {
            left -= lines.get(fitting++).height();
        }
        return fitting == 0
                ? Optional.empty()
                : Optional.of(new Split(
                        of(lines.subList(0, fitting), alignment), of(lines.subList(fitting, lines.size()), alignment)));
    }
}
