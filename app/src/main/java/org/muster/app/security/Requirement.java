package org.muster.app.security;

import org.muster.app.accounts.AccountRefusal;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.query.reading.Gate;

/** What a route or a socket message asks of a signed-in caller. */
@FunctionalInterface
public interface Requirement {
    Requirement SIGNED_IN = (gate, caller, incident) -> {};

    Requirement ADMINISTRATOR = (gate, caller, incident) -> {
        if (!caller.administrator()) {
            throw AccountRefusal.ADMINISTRATORS_ONLY.refuse();
        }
    };

    /** An administrator gets through to open an incident. The incident's writer then authorises each command. */
    Requirement MAY_SEND_COMMANDS = (gate, caller, incident) -> {
        if (!caller.administrator()) {
            gate.admit(caller, incident, Permission.KNOW);
        }
    };

    /** Whoever edits can end a link or a display, in a closed incident too. */
    Requirement MAY_REVOKE = (gate, caller, incident) -> gate.admitEvenIfClosed(caller, incident, Permission.EDIT);

    static Requirement may(Permission permission) {
        return (gate, caller, incident) -> gate.admit(caller, incident, permission);
    }

    /** Throws {@link Refused} if the caller does not meet it. */
    void check(Gate gate, Caller caller, String incident);
}
