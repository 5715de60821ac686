package org.muster.query.printing.forms;

import static org.muster.query.printing.layout.Block.NO_RULE;
import static org.muster.query.printing.layout.Block.THICK;

import org.muster.query.printing.layout.Block;
import org.muster.query.printing.layout.Folio;
import org.muster.query.printing.layout.Template;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** FEMA's ICS 204, which the Brazilian form follows block for block and the Mexican one in part. */
class FemaLayout implements FormLayout {
    private static final Style LOCATION_LABELS = Style.plain(9.5f).inBold();

    @Override
    public Template template(Filling filling, Block notice) {
        Block heading = Block.row(
                THICK,
                HeadingBlocks.incident(filling).share(157),
                period(filling).share(250));
        Block opening = beside(
                Block.stack(THICK, heading, new PersonnelBlock(filling).onLines()),
                LocationBlock.whole(filling, LOCATION_LABELS, 25));
        return new Template(
                Block.stack(NO_RULE, Margins.title(filling), Margins.banners(filling)),
                beside(heading, LocationBlock.filledIn(filling, LOCATION_LABELS)),
                Block.stack(
                        THICK,
                        opening,
                        new ResourcesBlock(filling).fema(),
                        NarrativeBlock.work(filling, 2),
                        NarrativeBlock.instructions(filling, 1),
                        communications(filling)),
                folio -> closing(filling, folio),
                folio -> Margins.foot(filling, Margins.pageOf(filling, folio), notice),
                THICK);
    }

    Block period(Filling filling) {
        return HeadingBlocks.periodInTwoLines(filling);
    }

    Block communications(Filling filling) {
        return new CommunicationsBlock(filling).onLines();
    }

    Block closing(Filling filling, Folio folio) {
        Signers signers = new Signers(filling);
        Text signature =
                Style.SMALL.text(signers.preparer().map(signers::signed).orElse(""));
        Block prepared = Block.row(
                NO_RULE,
                Parts.snugPrompt(Parts.pair(filling.caption("block9"), filling.label("name", Style.BODY))),
                Parts.blank(signers.preparerName(Style.BODY), 13).share(100),
                Parts.snugPrompt(filling.label("position", Style.BODY)),
                Parts.blank(signers.preparerTitle(Style.SMALL), 0).share(103),
                Parts.snugPrompt(filling.label("signature", Style.BODY)),
                Parts.blank(signature, 0).share(99));
        Block time = Block.row(
                NO_RULE,
                Parts.snugPrompt(filling.label("dateTime", Style.BODY)),
                Parts.blank(
                                Style.BODY.text(
                                        signers.preparer().map(signers::time).orElse("")),
                                0)
                        .share(264));
        return Block.stack(NO_RULE, prepared.padded(2, 2, 4), lastRow(filling, folio, time.padded(1, 3, 3)));
    }

    /** The form's number and the plan's page in their boxes, with whatever the form puts beside them. */
    static Block lastRow(Filling filling, Folio folio, Block rest) {
        Text page = filling.iapPage(folio, Style.plain(9.5f).inBold());
        Text numbered = Parts.pair(filling.caption("iapPage"), page.isEmpty() ? Style.BODY.text("_____") : page);
        return Block.row(
                NO_RULE,
                Parts.inset(filling.caption("form")).outlined(THICK).share(108),
                Parts.inset(numbered).outlined(THICK).share(108),
                rest.share(324));
    }

    private static Block beside(Block left, Block location) {
        return Block.row(THICK, left.share(407), location.share(133));
    }
}
