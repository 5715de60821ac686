package org.muster.domain.content;

import org.jspecify.annotations.Nullable;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** A row that can be brought back, and the row that followed it. */
public record RemovedRow(Table table, Row row, @Nullable String before) {}
