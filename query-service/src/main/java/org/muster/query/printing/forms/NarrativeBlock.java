package org.muster.query.printing.forms;

import java.util.List;
import java.util.stream.Stream;
import org.muster.domain.content.Content;
import org.muster.domain.content.LongText;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** Blocks 6 and 7, which share the height that the rest of the page leaves. */
final class NarrativeBlock {
    private NarrativeBlock() {}

    static Block work(Filling filling, float growth) {
        return of(filling, "block6", own(filling, LongText.WORK_ASSIGNMENT)).growing(growth);
    }

    static Block instructions(Filling filling, float growth) {
        Stream<Text> shared = filling.content().entries(Table.PARAGRAPHS, row -> true).stream()
                .map(entry -> Text.join(
                        Style.BODY.text(" "),
                        List.of(
                                entry.text(Content::leadOf, Style.BODY.inBold()),
                                entry.text(Column.TEXT, Style.BODY))));
        List<Text> paragraphs = Stream.concat(Stream.of(own(filling, LongText.SPECIAL_INSTRUCTIONS)), shared)
                .toList();
        return of(filling, "block7", Text.join(Style.BODY.text("\n"), paragraphs))
                .growing(growth);
    }

    private static Text own(Filling filling, LongText field) {
        return filling.content().text(content -> content.get(field), Style.BODY);
    }

    private static Block of(Filling filling, String caption, Text text) {
        return Parts.inset(Block.left(text)
                .padded(1.5f, 0, 0)
                .under(
                        Block.left(filling.caption(caption)),
                        Block.left(filling.captionContinued(caption)),
                        Block.NO_RULE));
    }
}
