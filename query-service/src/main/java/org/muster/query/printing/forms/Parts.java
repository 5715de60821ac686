package org.muster.query.printing.forms;

import static org.muster.query.printing.layout.Block.NO_RULE;
import static org.muster.query.printing.layout.Block.THIN;

import java.util.function.Predicate;
import org.muster.domain.table.Row;
import org.muster.query.printing.changes.Entry;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** The small pieces that all forms are made of. */
final class Parts {
    static final float INSET = 5;

    private Parts() {}

    static Block inset(Block block) {
        return block.padded(2.5f, INSET, 2);
    }

    static Block inset(Text text) {
        return inset(Block.left(text));
    }

    static Block cell(Text text, float leastHeight) {
        return Block.left(text).padded(1.5f, 4, 1.5f).inMiddle(leastHeight);
    }

    static Block columnHeading(Text label) {
        return Block.centred(label).padded(1.5f, 2, 1.5f).inMiddle(0);
    }

    /** A line to write on. */
    static Block blank(Text value, float leastHeight) {
        return blank(Block.left(value), leastHeight);
    }

    static Block blank(Block value, float leastHeight) {
        return value.padded(1, 1, 0.5f).atBottom(leastHeight).onLine();
    }

    /** A label that stands on the same baseline as the blank line beside it. */
    static Block prompt(Text label) {
        return Block.right(label).padded(0, 2, 0.5f).atBottom(0);
    }

    /** A prompt that takes only the width that it needs. */
    static Block.Cell snugPrompt(Text label) {
        return prompt(label).fixed(label.width() + 5);
    }

    static Block tickBox(Text mark) {
        Block box = Block.centred(mark).inMiddle(12).outlined(THIN);
        return Block.row(NO_RULE, Block.NOTHING.share(1), box.share(1), Block.NOTHING.share(1))
                .padded(2, 0, 2)
                .inMiddle(0);
    }

    /** What goes in a tick box. A tick that a correction took away leaves the box empty, and is marked by a dash. */
    static Text cross(Entry entry, Predicate<Row> isTicked) {
        boolean was = entry.before() != null && isTicked.test(entry.before());
        boolean is = entry.now() != null && isTicked.test(entry.now());
        return (was == is ? Style.SMALL.inBold() : Style.SMALL.added()).text(is ? "X" : was ? "–" : "");
    }

    /** A 204a's caption, with whose block it is at the right. */
    static Block owned(Filling filling, String key, Text caption) {
        return Block.row(
                NO_RULE,
                Block.left(caption).share(1),
                Block.right(filling.label(key + ".owner", Style.SMALL)).fixed(70));
    }

    /** Such as "Label: value". */
    static Text pair(Text label, Text value) {
        return label.then(Style.SMALL.text(" ")).then(value);
    }
}
