package org.muster.query.printing;

import java.util.List;
import org.muster.domain.form.Form;
import org.muster.domain.list.Heading;
import org.muster.query.masking.PhoneMask;

/**
 * A period's lists in the order in which they are bound, with what its cover says.
 *
 * @param leftOut how many of the period's lists are missing because they are not approved
 */
public record Packet(
        Form form, Heading heading, String periodName, String objectives, List<Sheet> sheets, int leftOut) {
    public Packet {
        sheets = List.copyOf(sheets);
    }

    public Packet masked() {
        return new Packet(
                form,
                heading,
                periodName,
                PhoneMask.apply(objectives),
                sheets.stream().map(Sheet::masked).toList(),
                leftOut);
    }
}
