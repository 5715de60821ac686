package org.muster.query.printing;

import java.util.List;
import org.muster.domain.form.Form;
import org.muster.domain.list.Heading;

/** A period's lists in the order in which they are bound, with what its cover says. */
public record Packet(Form form, Heading heading, String periodName, String objectives, List<Sheet> sheets) {
    public Packet {
        sheets = List.copyOf(sheets);
    }
}
