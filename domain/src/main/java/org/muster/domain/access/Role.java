package org.muster.domain.access;

import static org.muster.domain.access.Permission.ASSIGN_ROLES;
import static org.muster.domain.access.Permission.CLOSE;
import static org.muster.domain.access.Permission.EDIT;
import static org.muster.domain.access.Permission.KNOW;
import static org.muster.domain.access.Permission.READ;
import static org.muster.domain.access.Permission.READ_APPROVED;

import java.util.EnumSet;
import java.util.Set;

/** An ICS position. Someone who holds several prepares a list in the first of them, so planners come first. */
public enum Role {
    RESL,
    PLANNER,
    SOFR,
    COML,
    PSC,
    OSC,
    ISC,
    DEPUTY_IC,
    IC,
    DOCL,
    AUDITOR,
    SUPERVISOR;

    public Set<Permission> permissions() {
        return switch (this) {
            case IC, PSC -> EnumSet.of(KNOW, READ_APPROVED, READ, EDIT, ASSIGN_ROLES);
            case DEPUTY_IC, OSC, ISC, RESL, PLANNER, SOFR, COML -> EnumSet.of(KNOW, READ_APPROVED, READ, EDIT);
            case DOCL -> EnumSet.of(KNOW, READ_APPROVED, READ, CLOSE);
            case AUDITOR -> EnumSet.of(KNOW, READ_APPROVED, READ);
            case SUPERVISOR -> EnumSet.of(KNOW, READ_APPROVED);
        };
    }
}
