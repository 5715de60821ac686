package org.muster.query.printing.forms;

import static org.muster.query.printing.layout.Block.NO_RULE;
import static org.muster.query.printing.layout.Block.THIN;

import java.util.ArrayList;
import java.util.List;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** Block 4: a line for each person, grouped by post, and a blank line for a post that nobody holds. */
final class PersonnelBlock {
    private static final float POST_WIDTH = 136;

    private final Filling filling;

    private record Holder(String post, Text name, Text contact) {}

    PersonnelBlock(Filling filling) {
        this.filling = filling;
    }

    Block onLines() {
        List<Holder> holders = holders();
        float height = holders.size() > 3 ? 15 : 21;
        List<Block> lines = holders.stream()
                .map(holder -> Block.row(
                        NO_RULE,
                        Parts.prompt(Style.BODY.text(holder.post())).fixed(POST_WIDTH),
                        Parts.blank(holder.name(), height).share(125),
                        Parts.blank(Block.right(holder.contact()), height).share(141)))
                .toList();
        return Block.stack(NO_RULE, lines)
                .atTop(0)
                .under(lineHeading(filling.caption("block4")), lineHeading(filling.captionContinued("block4")), NO_RULE)
                .padded(2.5f, Parts.INSET, 4);
    }

    Block inTable() {
        List<Block> rows = holders().stream()
                .map(holder -> tableRow(
                        Parts.cell(Style.SMALL.text(holder.post()), 16),
                        Parts.cell(holder.name(), 0),
                        Parts.cell(holder.contact(), 0)))
                .toList();
        return Block.stack(THIN, rows)
                .under(tableHeading(filling.caption("block4")), tableHeading(filling.captionContinued("block4")), THIN);
    }

    private Block lineHeading(Text caption) {
        Style underlined = Style.BODY.withUnderline();
        return Block.row(
                NO_RULE,
                Block.left(caption).fixed(POST_WIDTH),
                Block.left(filling.label("personnel.name", underlined)).share(125),
                Block.right(filling.label("personnel.contact", underlined)).share(141));
    }

    private Block tableHeading(Text caption) {
        return Block.stack(
                THIN,
                Parts.inset(caption),
                tableRow(heading("personnel.post"), heading("personnel.name"), heading("personnel.contact")));
    }

    private Block heading(String key) {
        return Parts.columnHeading(filling.label(key, Style.SMALL)).inMiddle(15);
    }

    private static Block tableRow(Block post, Block name, Block contact) {
        return Block.row(THIN, post.share(138), name.share(136), contact.share(140));
    }

    private List<Holder> holders() {
        List<Holder> holders = new ArrayList<>();
        for (String post : Column.POST.choices()) {
            List<Holder> named = holders(post, filling.profile().say("post." + post));
            holders.addAll(
                    named.isEmpty()
                            ? List.of(new Holder(filling.profile().say("post." + post), Text.EMPTY, Text.EMPTY))
                            : named);
        }
        holders.addAll(holders("", ""));
        return holders;
    }

    private List<Holder> holders(String post, String label) {
        return filling
                .content()
                .entries(Table.PERSONNEL, row -> row.get(Column.POST).equals(post))
                .stream()
                .map(entry ->
                        new Holder(label, entry.text(Column.NAME, Style.BODY), entry.text(Column.CONTACT, Style.BODY)))
                .filter(holder -> !holder.name().isEmpty() || !holder.contact().isEmpty())
                .toList();
    }
}
