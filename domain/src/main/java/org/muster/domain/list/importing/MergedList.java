package org.muster.domain.list.importing;

import java.util.List;
import org.muster.domain.content.Content;
import org.muster.domain.table.Row;

/**
 * What one list of a file makes of a period's.
 *
 * @param left the resources that the list has and the file has not, which stay
 */
public record MergedList(String id, Content content, List<Row> left) {}
