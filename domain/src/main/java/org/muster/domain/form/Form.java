package org.muster.domain.form;

import static org.muster.domain.access.Role.DEPUTY_IC;
import static org.muster.domain.access.Role.IC;
import static org.muster.domain.access.Role.ISC;
import static org.muster.domain.access.Role.OSC;
import static org.muster.domain.access.Role.PSC;

import java.util.List;
import org.muster.domain.naming.Spelling;

/** The form that an incident uses for all its lists. */
public enum Form {
    FEMA("TBD", new ApprovalRule(List.of(List.of(IC)), List.of(PSC, OSC), List.of())),
    USCG("TBD", new ApprovalRule(List.of(List.of(PSC), List.of(OSC, ISC)), List.of(), List.of())),
    SCI_BR("ASD", new ApprovalRule(List.of(List.of(IC)), List.of(PSC, OSC), List.of())),
    SCI_MX("PD", new ApprovalRule(List.of(List.of(IC, DEPUTY_IC)), List.of(PSC, OSC), List.of(DEPUTY_IC)));

    private final String placeholder;

    @SuppressWarnings("ImmutableEnumChecker") // It holds only List.of lists.
    private final ApprovalRule rule;

    Form(String placeholder, ApprovalRule rule) {
        this.placeholder = placeholder;
        this.rule = rule;
    }

    /** The identifier of a resource that is ordered but not yet known. */
    public String placeholder() {
        return placeholder;
    }

    public ApprovalRule rule() {
        return rule;
    }

    @Override
    public String toString() {
        return Spelling.kebab(name());
    }
}
