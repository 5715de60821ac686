package org.muster.domain.list;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A list's approved revisions. Only the last is held whole; replay gives the others. */
public record Revisions(List<Issue> issues, @Nullable Revision last) {
    static final Revisions NONE = new Revisions(List.of(), null);

    public Revisions {
        issues = List.copyOf(issues);
    }

    public int count() {
        return issues.size();
    }

    Revisions adding(Revision revision) {
        return new Revisions(
                Stream.concat(issues.stream(), Stream.of(revision.issue())).toList(), revision);
    }

    Revisions signedBy(List<Signature> signatures) {
        Revision revision = requireNonNull(last);
        return new Revisions(
                issues, new Revision(revision.issue(), revision.heading(), revision.content(), signatures));
    }
}
