package org.muster.query.wall;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Location;
import org.muster.domain.list.Status;
import org.muster.domain.period.Schedule;
import org.muster.domain.roster.ResourceKind;

/**
 * All that a wall is sent. What none of its {@code views} shows is left out.
 *
 * @param period null while the incident has none
 * @param unassigned the first few of {@code unassignedCount}, with drafts alone
 */
public record WallView(
        String incidentName,
        String timeZone,
        boolean closed,
        boolean drafts,
        List<Showing.View> views,
        @Nullable ShownPeriod period,
        List<WallList> lists,
        List<WallCard> unassigned,
        int unassignedCount,
        List<WallChange> changes) {

    /** The period on show. */
    public record ShownPeriod(String period, @JsonUnwrapped Schedule schedule) {}

    /** @param blocking how many checks stop its submission */
    public record WallList(
            String list,
            @JsonUnwrapped Location location,
            Status status,
            int revision,
            String supervisor,
            int resourceCount,
            int persons,
            int uncounted,
            String excerpt,
            long blocking,
            boolean awaitsReceipt,
            Instant changed,
            List<String> editing,
            List<WallCard> cards,
            @Nullable WallSheet sheet) {}

    /** A T-card. {@code status} is the roster's, and is sent with drafts alone. */
    public record WallCard(
            String row,
            String requestNumber,
            String identifier,
            String detail,
            @Nullable Integer persons,
            ResourceKind kind,
            String status,
            boolean shared,
            boolean placeholder) {}

    /** Blocks 4 to 8. */
    public record WallSheet(
            List<SheetLine> personnel,
            List<SheetLine> resources,
            String workAssignment,
            String specialInstructions,
            List<SheetLine> communications) {}

    /** A row, as its name and the cells that follow it. */
    public record SheetLine(
            String row,
            String name,
            List<String> details,
            @Nullable Integer persons) {}

    /**
     * What one person did to one list. It never quotes a value.
     *
     * @param rows the ids of the rows of block 5 concerned, latest first, and {@code names} what the first few are called
     * @param parts for a correction, the blocks in which it differs from the revision before
     */
    public record WallChange(
            long position,
            Instant time,
            String by,
            String list,
            Happening.What what,
            int revision,
            List<String> rows,
            List<String> names,
            List<Happening.What> parts) {}
}
