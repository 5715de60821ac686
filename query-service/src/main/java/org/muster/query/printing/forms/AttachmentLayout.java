package org.muster.query.printing.forms;

import static java.util.Objects.requireNonNull;
import static org.muster.query.printing.layout.Block.NO_RULE;
import static org.muster.query.printing.layout.Block.THICK;
import static org.muster.query.printing.layout.Block.THIN;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Field;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.printing.changes.Entry;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.layout.Folio;
import org.muster.query.printing.layout.Template;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** The ICS 204a-OS for one row of block 5. It has the same blocks on every profile, in the profile's language. */
public final class AttachmentLayout {
    private static final int USUAL_SUPPLIES = 4;

    private final Filling filling;
    private final Entry entry;
    private final Row row;

    private AttachmentLayout(Filling filling, Entry entry, Row row) {
        this.filling = filling;
        this.entry = entry;
        this.row = row;
    }

    /** One for each row that is ticked, in the list's order. */
    public static List<AttachmentLayout> of(Filling filling) {
        return filling.content().entries(Table.RESOURCES, row -> row.isTicked(Column.ATTACHMENT)).stream()
                .filter(entry -> !entry.isRemoved())
                .map(entry -> new AttachmentLayout(filling, entry, requireNonNull(entry.now())))
                .toList();
    }

    public String row() {
        return row.id();
    }

    public String title() {
        return filling.profile().say("attachment.form") + " · " + row.get(Column.IDENTIFIER);
    }

    /** {@code firstPage} is its running IAP number, if pages have them. */
    public Template template(Block notice, @Nullable Integer firstPage) {
        Block identity = Block.stack(THICK, heading(), location(), resource());
        Block body = Block.stack(
                THICK,
                identity,
                narrative("attachment.block8", Column.SITE_INSTRUCTIONS).growing(2),
                supplies(),
                narrative("attachment.block10", Column.SITE_ENVIRONMENT).growing(1),
                narrative("attachment.block11", Column.SITE_SAFETY).growing(1),
                Parts.inset(Parts.pair(
                        filling.label("attachment.safetyPlan", Style.BODY.inBold()),
                        entry.text(Column.SITE_SAFETY_PLAN, Style.BODY))),
                enclosures());
        Block title = Block.centred(
                        filling.label("attachment.title", Style.plain(14).inBold()))
                .padded(0, 0, 3);
        return new Template(
                Block.stack(NO_RULE, title, Margins.banners(filling)),
                Block.stack(THICK, heading(), reminder()),
                body,
                folio -> closing(folio, firstPage),
                folio -> Margins.foot(filling, Margins.pageOf(filling, folio), notice),
                THICK);
    }

    private Block heading() {
        return Block.row(
                THICK,
                HeadingBlocks.incident(filling).share(2),
                HeadingBlocks.periodInOneLine(filling).share(3));
    }

    private Block location() {
        return Block.row(
                THICK,
                box("attachment.block3", value(Field.BRANCH)).share(2),
                box("attachment.block4", divisionOrGroup()).share(3));
    }

    private Block resource() {
        return Block.row(
                THICK,
                box("attachment.block5", ResourceLine.of(entry, filling).identifier())
                        .share(2),
                box("attachment.block6", entry.text(Column.LEADER, Style.BODY)).share(1.2f),
                box("attachment.block7", entry.text(Column.SITE_LOCATION, Style.BODY))
                        .share(1.8f));
    }

    /** Whose sheet a further page belongs to. */
    private Block reminder() {
        return Parts.inset(Style.BODY.inBold().text(filling.title() + " · " + row.get(Column.IDENTIFIER)));
    }

    private Text value(Field field) {
        return filling.content()
                .text(
                        content -> LocationBlock.value(filling.profile(), content, field),
                        Style.plain(11).inBold());
    }

    private Text divisionOrGroup() {
        return Text.join(
                Style.BODY.text(" · "),
                Stream.of(Field.DIVISION, Field.GROUP, Field.STAGING_AREA)
                        .map(field -> value(field)
                                .labelled(Style.BODY.text(filling.profile().say(field.toString()) + " ")))
                        .toList());
    }

    private Block box(String caption, Text value) {
        return Parts.inset(Block.left(value)
                .padded(1.5f, 0, 0)
                .atTop(16)
                .under(Block.left(filling.caption(caption)), Block.left(filling.captionContinued(caption)), NO_RULE));
    }

    private Block narrative(String caption, Column column) {
        return Parts.inset(Block.left(entry.text(column, Style.BODY))
                .padded(1.5f, 0, 0)
                .under(
                        owned(caption, filling.caption(caption)),
                        owned(caption, filling.captionContinued(caption)),
                        NO_RULE));
    }

    /** A caption, with whose block it is at the right. */
    private Block owned(String key, Text caption) {
        return Block.row(
                NO_RULE,
                Block.left(caption).share(1),
                Block.right(filling.label(key + ".owner", Style.SMALL)).fixed(70));
    }

    private Block supplies() {
        List<Block> lines =
                filling
                        .content()
                        .entries(Table.SUPPLIES, line -> line.get(Column.OWNER).equals(row.id()))
                        .stream()
                        .map(line -> supply(column -> line.text(column, Style.BODY)))
                        .toList();
        String key = "attachment.block9";
        Function<Text, Block> heading = caption -> Block.stack(
                THIN,
                Parts.inset(owned(key, caption)),
                supply(column -> filling.label("attachment." + column, Style.SMALL.inBold())));
        return Block.rows(THIN, lines, supply(column -> Text.EMPTY), USUAL_SUPPLIES)
                .under(heading.apply(filling.caption(key)), heading.apply(filling.captionContinued(key)), THIN);
    }

    private static Block supply(Function<Column, Text> cell) {
        return Block.row(
                THIN,
                Parts.cell(cell.apply(Column.DESCRIPTION), 15).share(4),
                Parts.cell(cell.apply(Column.QUANTITY), 15).share(1.3f),
                Parts.cell(cell.apply(Column.COMMENT), 15).share(4));
    }

    private Block enclosures() {
        Text other = entry.text(Column.WITH_OTHER, Style.BODY);
        Block lines = Block.stack(
                NO_RULE,
                Block.row(
                        NO_RULE,
                        ticked(Column.WITH_MAP).share(2),
                        ticked(Column.WITH_SHORELINE_REPORT).share(3)),
                Block.row(
                        NO_RULE,
                        ticked(Column.WITH_WEATHER).share(2),
                        ticked(Column.WITH_TIDES).share(3)),
                tickBox(
                        each -> !each.get(Column.WITH_OTHER).isBlank(),
                        Parts.pair(filling.label("attachment.withOther", Style.BODY), other)));
        return Parts.inset(lines.under(
                Block.left(filling.caption("attachment.block12")),
                Block.left(filling.captionContinued("attachment.block12")),
                NO_RULE));
    }

    private Block ticked(Column column) {
        return tickBox(each -> each.isTicked(column), filling.label("attachment." + column, Style.BODY));
    }

    private Block tickBox(Predicate<Row> isTicked, Text label) {
        return Block.row(
                NO_RULE,
                Parts.tickBox(Parts.cross(entry, isTicked)).atTop(0).fixed(42),
                Block.left(label).padded(3, 0, 0).share(1));
    }

    private Block closing(Folio folio, @Nullable Integer firstPage) {
        Signers signers = new Signers(filling);
        Text named = entry.text(Column.ATTACHMENT_PREPARER, Style.BODY);
        Text preparer = Text.join(
                Style.BODY.text(" · "),
                List.of(
                        named,
                        Style.SMALL.text(signers.preparer().map(signers::signed).orElse(""))));
        Text page = Style.BODY
                .inBold()
                .text(firstPage == null ? "_____" : Integer.toString(firstPage + folio.number() - 1));
        return Block.stack(
                THICK,
                Block.row(
                        THIN,
                        box("attachment.block13", preparer).share(3),
                        box(
                                        "attachment.dateTime",
                                        Style.BODY.text(signers.preparer()
                                                .map(signers::time)
                                                .orElse("")))
                                .share(1)),
                Block.row(
                        THICK,
                        Parts.inset(filling.caption("attachment.form")).share(3),
                        Parts.inset(Parts.pair(filling.caption("iapPage"), page))
                                .share(1)));
    }
}
