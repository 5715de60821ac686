package org.muster.domain.list;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.muster.domain.content.Content;

/** All about a list but its content. */
public record Standing(Signing signing, Revisions revisions, List<Tie> ties, boolean withdrawn) {
    static final Standing NEW = new Standing(Signing.NEW, Revisions.NONE, List.of(), false);

    public Standing {
        ties = List.copyOf(ties);
    }

    public List<String> tiedTo() {
        return ties.stream().map(Tie::list).distinct().toList();
    }

    Standing with(Signing changed) {
        return new Standing(changed, revisions, ties, withdrawn);
    }

    Standing with(List<Tie> changed) {
        return new Standing(signing, revisions, changed, withdrawn);
    }

    Standing received(Receipt receipt) {
        return withReceipts(Stream.concat(revisions.receipts().stream(), Stream.of(receipt)));
    }

    Standing withReceipts(Stream<Receipt> receipts) {
        return new Standing(signing, revisions.with(receipts.toList()), ties, withdrawn);
    }

    Standing withdrawn(boolean now) {
        return new Standing(signing, revisions, ties, now);
    }

    /** A signature on a list that is already approved joins the revision in force. */
    Standing signed(Signature signature) {
        Signing signed = signing.signed(signature);
        boolean inForce = signing.status() == Status.APPROVED;
        return new Standing(signed, inForce ? revisions.signedBy(signed.signatures()) : revisions, ties, withdrawn);
    }

    Standing issued(Issue issue, Content content) {
        Revision revision = new Revision(issue, requireNonNull(signing.heading()), content, signing.signatures());
        return new Standing(
                signing.approvedAs(revision, signing.unchangedSince()),
                revisions.adding(revision),
                List.of(),
                withdrawn);
    }

    Standing backToLastRevision(int version) {
        return new Standing(
                signing.approvedAs(requireNonNull(revisions.last()), version), revisions, List.of(), withdrawn);
    }
}
