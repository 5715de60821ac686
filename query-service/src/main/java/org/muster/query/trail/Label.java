package org.muster.query.trail;

import java.util.Comparator;
import org.muster.domain.naming.NaturalOrder;

/** A resource as people know it. {@code resource} is its id on the roster, or empty for one that was only typed. */
public record Label(String resource, String identifier, String requestNumber) {
    static final Comparator<Label> BY_NAME = Comparator.comparing(Label::identifier, NaturalOrder::compare)
            .thenComparing(Label::requestNumber, NaturalOrder::compare)
            .thenComparing(Label::resource);
}
