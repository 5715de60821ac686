package org.muster.query.printing.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.muster.query.printing.type.Line;
import org.muster.query.printing.type.Run;
import org.muster.query.printing.type.Style;

/** All that is drawn on one page. */
public final class Page {
    /** Text that starts at a point of its baseline; {@code turned} text reads upward. */
    public record Writing(Run run, float x, float y, boolean turned) {}

    /** A straight black line. */
    public record Rule(float fromX, float fromY, float toX, float toY, float weight) {}

    /** A square, by its upper left corner. */
    public record Patch(float x, float y, float side) {}

    /** A QR code: where it leads, where it is, and its dark modules. */
    public record Code(String address, Patch place, List<Patch> dark) {}

    private static final float CHANGE_BAR = 3;
    private static final float CHANGE_BAR_X = Template.SIDE_MARGIN - 7;

    private final Paper paper;
    private final List<Writing> writings = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<Code> codes = new ArrayList<>();

    Page(Paper paper) {
        this.paper = paper;
    }

    /** The characters that these pages show stand-ins for, each once, in the order met. */
    public static List<String> unprintable(List<Page> pages) {
        return pages.stream()
                .flatMap(page -> page.writings.stream())
                .flatMap(writing -> writing.run().unprintable().stream())
                .distinct()
                .toList();
    }

    public Paper paper() {
        return paper;
    }

    public List<Writing> writings() {
        return Collections.unmodifiableList(writings);
    }

    public List<Rule> rules() {
        return Collections.unmodifiableList(rules);
    }

    public List<Code> codes() {
        return Collections.unmodifiableList(codes);
    }

    void add(Code code) {
        codes.add(code);
    }

    /** Writes a line, with a bar beside it in the margin if a correction touched it. */
    void write(Line line, float x, float top) {
        float left = x;
        float baseline = top + line.baseline();
        for (Run run : line.runs()) {
            Style style = run.style();
            writings.add(new Writing(run, left, baseline - run.rise(), false));
            if (style.underlined()) {
                across(left, baseline + 1.3f, run.width(), 0.6f);
            }
            if (style.change() == Style.Change.REMOVED) {
                across(left, baseline - style.size() * 0.3f, run.width(), 0.7f);
            }
            if (style.change() != Style.Change.NONE) {
                down(CHANGE_BAR_X, top + CHANGE_BAR / 2, line.height() - CHANGE_BAR, CHANGE_BAR);
            }
            left += run.width();
        }
    }

    void writeUpward(Line line, float left, float bottom) {
        float y = bottom;
        for (Run run : line.runs()) {
            writings.add(new Writing(run, left + line.baseline(), y, true));
            y -= run.width();
        }
    }

    void across(float x, float y, float length, float weight) {
        if (weight > 0) {
            rules.add(new Rule(x, y, x + length, y, weight));
        }
    }

    void down(float x, float y, float length, float weight) {
        if (weight > 0) {
            rules.add(new Rule(x, y, x, y + length, weight));
        }
    }

    void outline(Area area, float weight) {
        across(area.x(), area.y(), area.width(), weight);
        across(area.x(), area.bottom(), area.width(), weight);
        down(area.x(), area.y(), area.height(), weight);
        down(area.x() + area.width(), area.y(), area.height(), weight);
    }
}
