package org.muster.domain.list.approval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Context;
import org.muster.domain.form.ApprovalRule;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Signature;
import org.muster.domain.list.Status;
import org.muster.domain.log.Actor;
import org.muster.domain.refusal.Reason;

/** The rules that every signature meets. */
final class Signer {
    private Signer() {}

    /** The caller's roles among these, or only the one that they named; a refusal if that leaves none. */
    static List<Role> rolesAmong(List<Role> entitled, @Nullable Role as, Context context) {
        List<Role> roles = context.callersRoles().stream()
                .filter(role -> entitled.contains(role) && (as == null || role == as))
                .toList();
        if (roles.isEmpty()) {
            throw entitled.isEmpty() ? Reason.FORBIDDEN.refuse() : Reason.NOT_A_SIGNER.refuse(names(entitled));
        }
        return roles;
    }

    static void checkApprover(Context context) {
        rolesAmong(context.incident().form().rule().approvers(), null, context);
    }

    /** The one role in which the caller now signs a submitted list. Someone with two roles signs once for each. */
    static Role nextRole(List<Role> roles, Signature.Kind kind, AssignmentList list, Context context) {
        return nextRole(
                roles,
                kind,
                list,
                signer -> signer.id().equals(context.caller().actor().id()));
    }

    static Role nextRole(List<Role> roles, Signature.Kind kind, AssignmentList list, Predicate<Actor> isSigner) {
        if (list.status() == Status.DRAFT) {
            throw Reason.NOT_SUBMITTED.refuse();
        }
        List<Role> unsigned = new ArrayList<>(roles);
        list.signing().signatures().stream()
                .filter(signature -> signature.kind() == kind && isSigner.test(signature.by()))
                .forEach(signature -> unsigned.remove(signature.role()));
        if (unsigned.size() != 1) {
            throw unsigned.isEmpty() ? Reason.ALREADY_SIGNED.refuse() : Reason.ROLE_AMBIGUOUS.refuse(names(unsigned));
        }
        return unsigned.get(0);
    }

    /** Refuses a version whose content is not the list's content now. Signatures are not content. */
    static void checkSeen(AssignmentList list, int version) {
        if (version > list.version()) {
            throw Reason.UNKNOWN_VERSION.refuse(version, list.version());
        }
        if (version < list.signing().unchangedSince()) {
            throw Reason.STALE_VERSION.refuse(version, list.version());
        }
    }

    /** Whether the role signs in the commander's place, which it may only by saying so. */
    static boolean standsIn(ApprovalRule rule, Role role, @Nullable Boolean commanderAbsent) {
        boolean standsIn = rule.standIns().contains(role);
        if (standsIn && !Boolean.TRUE.equals(commanderAbsent)) {
            throw Reason.COMMANDER_PRESENT.refuse();
        }
        return standsIn;
    }

    static String names(List<Role> roles) {
        return roles.stream().map(Role::name).collect(Collectors.joining(", "));
    }
}
