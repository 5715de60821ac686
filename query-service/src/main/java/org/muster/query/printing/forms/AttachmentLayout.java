package org.muster.query.printing.forms;

import static java.util.Objects.requireNonNull;
import static org.muster.query.printing.layout.Block.NO_RULE;
import static org.muster.query.printing.layout.Block.THICK;
import static org.muster.query.printing.layout.Block.THIN;

import java.util.List;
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
                SuppliesBlock.of(filling, row),
                narrative("attachment.block10", Column.SITE_ENVIRONMENT).growing(1),
                narrative("attachment.block11", Column.SITE_SAFETY).growing(1),
                Parts.inset(Parts.pair(
                        filling.label("attachment.safetyPlan", Style.BODY.inBold()),
                        entry.text(Column.SITE_SAFETY_PLAN, Style.BODY))),
                new EnclosuresBlock(filling, entry).block());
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
                        Parts.owned(filling, caption, filling.caption(caption)),
                        Parts.owned(filling, caption, filling.captionContinued(caption)),
                        NO_RULE));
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
