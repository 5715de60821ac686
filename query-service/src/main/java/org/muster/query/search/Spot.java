package org.muster.query.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Location;

/**
 * Where a passage stands.
 *
 * @param fields the path of each of its parts
 */
record Spot(
        @Nullable String list, @Nullable Location location, Hit.@Nullable Attachment attachment, List<String> fields) {}
