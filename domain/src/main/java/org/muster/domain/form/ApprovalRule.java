package org.muster.domain.form;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.muster.domain.access.Role;

/**
 * Who signs a form.
 *
 * @param seats a list is approved once each seat has been signed, in any one of that seat's roles
 * @param standIns roles that take their seat only by stating that the commander is absent
 */
public record ApprovalRule(List<List<Role>> seats, List<Role> initiallers, List<Role> standIns) {
    public List<Role> approvers() {
        return awaiting(List.of());
    }

    /** The roles of the seats that none of these signatures fills. */
    public List<Role> awaiting(Collection<Role> signed) {
        return seats.stream()
                .filter(seat -> Collections.disjoint(seat, signed))
                .flatMap(List::stream)
                .toList();
    }
}
