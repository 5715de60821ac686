package org.muster.query.printing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.form.Form;
import org.muster.domain.list.Heading;
import org.muster.domain.list.Issue;
import org.muster.domain.list.Signature;
import org.muster.domain.list.Status;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Stamp;
import org.muster.query.masking.PhoneMask;

/**
 * A list as it is to be printed.
 *
 * @param asOf the list's last event
 * @param approval set for an approved revision, even one that has been withdrawn
 * @param previous the content of the revision before, against which changes are marked
 * @param correcting the revision that an unapproved correction would replace, or 0
 */
public record Sheet(
        Form form,
        Heading heading,
        Content content,
        Status status,
        List<Signature> signatures,
        Stamp asOf,
        @Nullable Approval approval,
        @Nullable Content previous,
        int correcting) {

    /**
     * Where the log holds the approval, with that event's hash in hexadecimal.
     *
     * @param link the address for the sheet's QR code, or empty for none
     */
    public record Approval(Issue issue, String hash, boolean superseded, String link) {

        public Approval(Issue issue, String hash, boolean superseded) {
            this(issue, hash, superseded, "");
        }
    }

    public Sheet {
        signatures = List.copyOf(signatures);
    }

    /** Without phone numbers, in the previous revision too, since what a correction removes still prints. */
    public Sheet masked() {
        Content before = previous == null ? null : PhoneMask.apply(previous, content);
        List<Signature> signed = signatures.stream().map(Sheet::masked).toList();
        return new Sheet(form, heading, PhoneMask.apply(content), status, signed, asOf, approval, before, correcting);
    }

    /** Who gave a recorded approval is typed freely, and may come with a number. */
    private static Signature masked(Signature signature) {
        Actor by = new Actor(signature.by().id(), PhoneMask.apply(signature.by().name()));
        return new Signature(
                signature.kind(),
                signature.role(),
                by,
                signature.time(),
                signature.version(),
                signature.commanderAbsent(),
                signature.recorded());
    }
}
