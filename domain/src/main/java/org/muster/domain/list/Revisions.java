package org.muster.domain.list;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A list's approved revisions, and who has got them. Only the last is held whole; replay gives the others. */
public record Revisions(List<Issue> issues, @Nullable Revision last, List<Receipt> receipts) {
    static final Revisions NONE = new Revisions(List.of(), null, List.of());

    public Revisions {
        issues = List.copyOf(issues);
        receipts = List.copyOf(receipts);
    }

    public int count() {
        return issues.size();
    }

    Revisions adding(Revision revision) {
        return new Revisions(
                Stream.concat(issues.stream(), Stream.of(revision.issue())).toList(), revision, receipts);
    }

    Revisions signedBy(List<Signature> signatures) {
        Revision revision = requireNonNull(last);
        return new Revisions(
                issues, new Revision(revision.issue(), revision.heading(), revision.content(), signatures), receipts);
    }

    Revisions with(List<Receipt> changed) {
        return new Revisions(issues, last, changed);
    }
}
