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
    FEMA("TBD", false, new ApprovalRule(List.of(List.of(IC)), List.of(PSC, OSC), List.of())),
    USCG("TBD", false, new ApprovalRule(List.of(List.of(PSC), List.of(OSC, ISC)), List.of(), List.of())),
    SCI_BR("ASD", true, new ApprovalRule(List.of(List.of(IC)), List.of(PSC, OSC), List.of())),
    SCI_MX("PD", true, new ApprovalRule(List.of(List.of(IC, DEPUTY_IC)), List.of(PSC, OSC), List.of(DEPUTY_IC)));

    private final String placeholder;
    private final boolean dayFirst;

    @SuppressWarnings("ImmutableEnumChecker") // It holds only List.of lists.
    private final ApprovalRule rule;

    Form(String placeholder, boolean dayFirst, ApprovalRule rule) {
        this.placeholder = placeholder;
        this.dayFirst = dayFirst;
        this.rule = rule;
    }

    /** The identifier of a resource that is ordered but not yet known. */
    public String placeholder() {
        return placeholder;
    }

    /** Whether those who use this form read 01/02 as the first of February. */
    public boolean isDayFirst() {
        return dayFirst;
    }

    public ApprovalRule rule() {
        return rule;
    }

    @Override
    public String toString() {
        return Spelling.kebab(name());
    }
}
