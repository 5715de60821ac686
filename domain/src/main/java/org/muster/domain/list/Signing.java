package org.muster.domain.list;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Role;

/**
 * How far the working copy has come toward approval.
 *
 * @param status never {@code WITHDRAWN}: a withdrawn list keeps its place here until it is restored
 * @param unchangedSince the oldest version that reads as the list does now, and so can still be signed
 * @param heading as last submitted; it no longer applies once the list is a draft again
 */
public record Signing(
        Status status,
        int unchangedSince,
        @Nullable Heading heading,
        List<Signature> signatures,
        @Nullable Returned returned) {
    static final Signing NEW = new Signing(Status.DRAFT, 1, null, List.of(), null);

    public Signing {
        signatures = List.copyOf(signatures);
    }

    public List<Role> approvedAs() {
        return rolesOf(Signature.Kind.APPROVED);
    }

    public List<Role> rolesOf(Signature.Kind kind) {
        return signatures.stream()
                .filter(signature -> signature.kind() == kind)
                .map(Signature::role)
                .toList();
    }

    Signing edited(int version) {
        return new Signing(Status.DRAFT, version, heading, List.of(), returned);
    }

    Signing submitted(Signature preparer, Heading frozen, int version) {
        boolean readsAsBefore = heading == null || heading.equals(frozen);
        return new Signing(Status.SUBMITTED, readsAsBefore ? unchangedSince : version, frozen, List.of(preparer), null);
    }

    Signing signed(Signature signature) {
        return new Signing(
                status,
                unchangedSince,
                heading,
                Stream.concat(signatures.stream(), Stream.of(signature)).toList(),
                returned);
    }

    Signing returned(@Nullable Returned reason) {
        return new Signing(Status.DRAFT, unchangedSince, heading, List.of(), reason);
    }

    Signing approvedAs(Revision revision, int readsSoSince) {
        return new Signing(Status.APPROVED, readsSoSince, revision.heading(), revision.signatures(), null);
    }
}
