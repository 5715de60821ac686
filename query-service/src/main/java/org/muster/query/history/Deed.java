package org.muster.query.history;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Role;
import org.muster.domain.content.Location;

/**
 * An entry of a whole incident's history, with what it takes to tell it away from its list.
 *
 * @param roles those that its actor held at the time
 * @param location its list's block 3, as it then read, or the name of the worksheet's line that it changed
 * @param otherLists block 3 of each other list that its data names
 */
public record Deed(
        @JsonUnwrapped HistoryEntry entry,
        List<Role> roles,
        @Nullable String period,
        @Nullable String list,
        @Nullable Location location,
        Map<String, Location> otherLists) {}
