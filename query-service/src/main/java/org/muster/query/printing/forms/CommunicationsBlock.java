package org.muster.query.printing.forms;

import static org.muster.query.printing.layout.Block.NO_RULE;
import static org.muster.query.printing.layout.Block.THIN;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.printing.changes.Entry;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** Block 8. */
final class CommunicationsBlock {
    private final Filling filling;

    CommunicationsBlock(Filling filling) {
        this.filling = filling;
    }

    /** Name, a slash and function on one line, and the contact on another beside it. */
    Block onLines() {
        Function<Entry, Block> line = entry -> lineRow(
                Block.row(
                        NO_RULE,
                        Parts.blank(entry.text(Column.NAME, Style.BODY), 15).share(88),
                        Parts.blank(Style.BODY.text("/"), 0).share(6),
                        Parts.blank(entry.text(Column.FUNCTION, Style.BODY), 0).share(86)),
                Parts.blank(flaggedContacts(entry), 0));
        Block labels = lineRow(
                Parts.blank(filling.label("communications.name", Style.BODY), 14),
                Parts.blank(filling.label("communications.contact", Style.BODY), 0));
        return rows(NO_RULE, row -> true, line, 4, caption -> Block.stack(NO_RULE, Block.left(caption), labels))
                .padded(2.5f, Parts.INSET, 4);
    }

    /** Name and function in columns of their own. */
    Block inThreeColumns() {
        Function<Entry, Block> line = entry -> Block.row(
                THIN,
                Parts.cell(entry.text(Column.NAME, Style.BODY), 15).share(130),
                Parts.cell(entry.text(Column.FUNCTION, Style.BODY), 0).share(112),
                Parts.cell(flaggedContacts(entry), 0).share(298));
        Block labels = Block.row(
                THIN,
                heading("name").share(130),
                heading("function").share(112),
                heading("contact").share(298));
        return rows(THIN, row -> true, line, 4, caption -> Block.stack(THIN, Parts.inset(caption), labels));
    }

    /** The ordinary lines in a table, and the emergency contacts below it as Medical, Evacuation and Other. */
    Block withEmergencyLine() {
        Function<Entry, Block> line = entry -> Block.row(
                THIN,
                Parts.cell(nameAndFunction(entry, Style.BODY), 16).share(190),
                Parts.cell(contacts(entry, Style.BODY), 0).share(350));
        Block labels =
                Block.row(THIN, heading("name").share(190), heading("contact").share(350));
        Block table = rows(
                THIN,
                row -> !row.isTicked(Column.EMERGENCY),
                line,
                3,
                caption -> Block.stack(THIN, Parts.inset(caption), labels));
        Block emergencies = Block.row(
                        NO_RULE,
                        Stream.of(Emergency.values())
                                .map(kind -> emergency(kind).share(1))
                                .toList())
                .under(
                        Block.left(filling.caption("emergencies")),
                        Block.left(filling.captionContinued("emergencies")),
                        NO_RULE);
        return Block.stack(THIN, table, emergencies.padded(2.5f, Parts.INSET, 4));
    }

    private Block emergency(Emergency kind) {
        List<Text> lines = filling
                .content()
                .entries(Table.COMMUNICATIONS, row -> row.isTicked(Column.EMERGENCY) && Emergency.of(row) == kind)
                .stream()
                .map(entry -> Text.join(
                        Style.SMALL.text(": "), List.of(nameUnder(kind, entry), contacts(entry, Style.SMALL.inBold()))))
                .toList();
        // The label leads the text. Beside the last of two lines, it would read as part of that line.
        Text label = filling.label("emergency." + kind.name(), Style.SMALL.inBold());
        Text contacts = Text.join(Style.SMALL.text("\n"), lines);
        return Parts.blank(Text.join(Style.SMALL.text(" "), List.of(label, contacts)), 16)
                .padded(0, 2, 0);
    }

    /** A function that only repeats the label is left out. */
    private static Text nameUnder(Emergency kind, Entry entry) {
        Text function = entry.text(
                row -> row.get(Column.FUNCTION).equalsIgnoreCase(kind.name()) ? "" : row.get(Column.FUNCTION),
                Style.SMALL);
        return Text.join(Style.SMALL.text(" / "), List.of(entry.text(Column.NAME, Style.SMALL), function));
    }

    private Block rows(
            float rule, Predicate<Row> chosen, Function<Entry, Block> line, int usual, Function<Text, Block> heading) {
        List<Block> lines = filling.content().entries(Table.COMMUNICATIONS, chosen).stream()
                .map(line)
                .toList();
        Text caption = filling.caption("block8").then(filling.label("block8.detail", Style.BODY));
        Text again = caption.then(Style.SMALL.text(" " + filling.profile().say("continued")));
        return Block.rows(rule, lines, line.apply(Entry.BLANK), usual)
                .under(heading.apply(caption), heading.apply(again), rule);
    }

    private Block heading(String key) {
        return Parts.columnHeading(filling.label("communications." + key, Style.SMALL))
                .inMiddle(14);
    }

    private static Block lineRow(Block name, Block contact) {
        return Block.row(NO_RULE, name.share(180), Block.NOTHING.share(8), contact.share(342));
    }

    private static Text nameAndFunction(Entry entry, Style style) {
        return Text.join(
                style.text(" / "), List.of(entry.text(Column.NAME, style), entry.text(Column.FUNCTION, style)));
    }

    private Text contacts(Entry entry, Style style) {
        Text secondary = entry.text(Column.SECONDARY, style)
                .labelled(style.text(filling.profile().say("secondary") + " "));
        return Text.join(style.text("; "), List.of(entry.text(Column.PRIMARY, style), secondary));
    }

    private Text flaggedContacts(Entry entry) {
        String flag = filling.profile().say("emergency");
        Text flagged = entry.text(row -> row.isTicked(Column.EMERGENCY) ? flag : "", Style.BODY.inBold());
        return Text.join(Style.BODY.text(" "), List.of(flagged, contacts(entry, Style.BODY)));
    }
}
