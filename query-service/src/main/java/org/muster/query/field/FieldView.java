package org.muster.query.field;

import java.time.Instant;
import java.util.List;
import org.muster.domain.access.Role;
import org.muster.domain.content.Content;
import org.muster.domain.content.Location;
import org.muster.domain.list.Heading;
import org.muster.domain.list.Receipt;

/**
 * A list as its field link shows it.
 *
 * @param revision the last approved one
 * @param closed whether the incident takes no more corrections or receipts
 * @param sheets that revision and the few before it, newest first; none once the list is withdrawn
 * @param numbers the phone numbers that the last revision shows, as they were typed
 * @param receipts those of the last revision
 */
public record FieldView(
        Heading heading,
        Location location,
        int revision,
        boolean withdrawn,
        boolean closed,
        List<Sheet> sheets,
        List<String> numbers,
        List<Got> receipts) {

    /**
     * An approved revision.
     *
     * @param maskedChanges the fields, and cells as table/row/column, in which a masked number differs from the revision before
     */
    public record Sheet(
            int revision,
            Instant issued,
            Heading heading,
            Content content,
            List<Approver> approvers,
            List<String> maskedChanges) {}

    /** Someone who approved a revision. */
    public record Approver(Role role, String name) {}

    /** A receipt, without who recorded it. */
    public record Got(Receipt.Means means, String name, Instant time) {}
}
