package org.muster.query.printing.forms;

import static org.muster.query.printing.layout.Block.NO_RULE;
import static org.muster.query.printing.layout.Block.THIN;

import java.util.List;
import java.util.Optional;
import org.muster.domain.access.Role;
import org.muster.domain.list.Signature;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.layout.Folio;
import org.muster.query.printing.layout.Template;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** The Coast Guard's ICS 204-CG. */
final class CoastGuardLayout implements FormLayout {
    @Override
    public Template template(Filling filling, Block notice) {
        Block title = title(filling.profile());
        Block heading = Block.row(
                THIN,
                HeadingBlocks.incident(filling).share(190),
                HeadingBlocks.periodInOneLine(filling).share(224));
        Block opening = beside(
                Block.stack(THIN, heading, new PersonnelBlock(filling).inTable()),
                LocationBlock.whole(filling, Style.SMALL, 22));
        return new Template(
                Margins.banners(filling),
                Block.stack(THIN, title, beside(heading, LocationBlock.filledIn(filling, Style.SMALL))),
                Block.stack(
                        THIN,
                        opening.under(title, Block.NOTHING, THIN),
                        new ResourcesBlock(filling).coastGuard(),
                        NarrativeBlock.work(filling, 1),
                        NarrativeBlock.instructions(filling, 1),
                        new CommunicationsBlock(filling).withEmergencyLine()),
                folio -> closing(filling),
                folio -> Block.stack(NO_RULE, edition(filling, folio), Margins.foot(filling, "", notice)),
                THIN);
    }

    static Block title(Profile profile) {
        Text title = Style.BODY
                .text(profile.say("agency") + "\n")
                .then(Style.plain(10).inBold().text(profile.say("title")));
        return Block.centred(title).padded(2, 0, 2);
    }

    private static Block beside(Block left, Block location) {
        return Block.row(THIN, left.share(414), location.share(126));
    }

    private static Block closing(Filling filling) {
        Signers signers = new Signers(filling);
        Text preparer = Text.join(
                Style.SMALL.text(", "),
                List.of(
                        signers.preparerName(Style.SMALL),
                        signers.preparerTitle(Style.SMALL),
                        Style.SMALL.text(signers.preparer()
                                .filter(signers::namesAnother)
                                .map(signers::signed)
                                .orElse(""))));
        return Block.row(
                THIN,
                timed(
                                filling,
                                "block9",
                                preparer,
                                signers.preparer().map(signers::time).orElse(""))
                        .share(1),
                reviewed(filling, "block10", Role.PSC).share(1),
                reviewed(filling, "block11", Role.OSC, Role.ISC).share(1));
    }

    private static Block reviewed(Filling filling, String caption, Role... roles) {
        Signers signers = new Signers(filling);
        Optional<Signature> signature = signers.approver(roles);
        return timed(
                filling,
                caption,
                Style.SMALL.text(signature.map(signers::signed).orElse("")),
                signature.map(signers::time).orElse(""));
    }

    private static Block timed(Filling filling, String caption, Text who, String when) {
        return Parts.inset(Block.row(
                NO_RULE,
                captioned(filling, caption, who).share(122),
                captioned(filling, "dateTime", Style.SMALL.text(when)).share(48)));
    }

    private static Block captioned(Filling filling, String caption, Text value) {
        return Block.stack(
                NO_RULE,
                Block.left(filling.label(caption, Style.SMALL)),
                Block.left(value).atTop(18));
    }

    private static Block edition(Filling filling, Folio folio) {
        Text iapPage = filling.iapPage(folio, Style.BODY)
                .labelled(Style.BODY.text(filling.profile().say("iapPage") + " "));
        return Block.row(
                        NO_RULE,
                        Block.left(filling.label("edition", Style.BODY)).share(1),
                        Block.centred(iapPage).share(1),
                        Block.right(Style.BODY.text(Margins.pageOf(filling, folio)))
                                .share(1))
                .padded(2, Parts.INSET, 0);
    }
}
