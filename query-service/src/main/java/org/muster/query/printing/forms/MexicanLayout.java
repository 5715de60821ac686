package org.muster.query.printing.forms;

import static org.muster.query.printing.layout.Block.NO_RULE;
import static org.muster.query.printing.layout.Block.THICK;

import java.util.Optional;
import org.muster.domain.access.Role;
import org.muster.domain.list.Signature;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.layout.Folio;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** Mexico's SCI 204, which parts name from function and has a block for the approver. */
final class MexicanLayout extends FemaLayout {
    @Override
    Block period(Filling filling) {
        return HeadingBlocks.periodInOneLine(filling);
    }

    @Override
    Block communications(Filling filling) {
        return new CommunicationsBlock(filling).inThreeColumns();
    }

    @Override
    Block closing(Filling filling, Folio folio) {
        Signers signers = new Signers(filling);
        Optional<Signature> approver = signers.approver(Role.IC, Role.DEPUTY_IC);
        Block prepared = signed(
                filling,
                "block9",
                signers.preparerName(Style.BODY),
                signers.preparerTitle(Style.BODY),
                signers.preparer().map(signers::signed).orElse(""));
        Block approved = signed(
                filling,
                "block10",
                Style.BODY.text(approver.map(signature -> signature.by().name()).orElse("")),
                Style.BODY.text(approver.map(signers::position).orElse("")),
                approver.map(signers::signed).orElse(""));
        // Block 11 is when the form went into the plan with its signatures.
        Optional<Dates.Moment> moment =
                approver.or(signers::preparer).map(last -> filling.dates().at(last.time()));
        Block time = Block.row(
                NO_RULE,
                Block.left(filling.caption("block11")).share(152),
                pair(
                                filling,
                                "day",
                                Style.BODY.text(moment.map(at -> filling.dates().day(at.day()))
                                        .orElse("")))
                        .share(78),
                pair(
                                filling,
                                "hour",
                                Style.BODY.text(
                                        moment.map(filling.dates()::time).orElse("")))
                        .share(84));
        return Block.stack(THICK, prepared, approved, lastRow(filling, folio, Parts.inset(time)));
    }

    private static Block signed(Filling filling, String caption, Text name, Text position, String signature) {
        return Parts.inset(Block.row(
                NO_RULE,
                Block.left(filling.caption(caption)).share(92),
                Block.stack(NO_RULE, pair(filling, "name", name), pair(filling, "position", position))
                        .padded(0, 3, 0)
                        .share(288),
                pair(filling, "signature", Style.SMALL.text(signature)).share(150)));
    }

    private static Block pair(Filling filling, String label, Text value) {
        return Block.left(Parts.pair(filling.label(label, Style.BODY), value));
    }
}
