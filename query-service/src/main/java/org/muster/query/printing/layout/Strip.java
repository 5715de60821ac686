package org.muster.query.printing.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Boxes side by side, all as high as the highest, with a rule between them. */
record Strip(List<Box> cells, List<Float> widths, float rule, float height) implements Box {

    private static final Box NOTHING = Stack.of(List.of(), 0);

    static Strip of(List<Box> cells, List<Float> widths, float rule) {
        float height = (float) cells.stream().mapToDouble(Box::height).max().orElse(0);
        return new Strip(cells, widths, rule, height);
    }

    @Override
    public void draw(Page page, Area area) {
        float left = area.x();
        for (int i = 0; i < cells.size(); i++) {
            page.down(left, area.y(), area.height(), i == 0 ? 0 : rule);
            cells.get(i).draw(page, new Area(left, area.y(), widths.get(i), area.height()));
            left += widths.get(i);
        }
    }

    @Override
    public Optional<Split> split(float room) {

        List<Box> heads = new ArrayList<>();
        List<Box> tails = new ArrayList<>();
        for (Box cell : cells) {
            Optional<Split> parts = cell.height() <= room ? Optional.of(new Split(cell, NOTHING)) : cell.split(room);
            if (parts.isEmpty()) {
                return parts;
            }
            heads.add(parts.get().head());
            tails.add(parts.get().tail());
        }
        return Optional.of(new Split(of(heads, widths, rule), of(tails, widths, rule)));
    }
}
