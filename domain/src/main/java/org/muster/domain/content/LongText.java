package org.muster.domain.content;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.domain.naming.Spelling;
import org.muster.domain.table.Column;

/** The texts that merge as people type: blocks 6 and 7, and those of a row's 204a, which are cells of that row. */
public enum LongText {
    WORK_ASSIGNMENT(null),
    SPECIAL_INSTRUCTIONS(null),
    SITE_INSTRUCTIONS(Column.SITE_INSTRUCTIONS),
    SITE_ENVIRONMENT(Column.SITE_ENVIRONMENT),
    SITE_SAFETY(Column.SITE_SAFETY);

    /** Those that the list itself has. */
    public static final List<LongText> BLOCKS = List.of(WORK_ASSIGNMENT, SPECIAL_INSTRUCTIONS);

    private final String spelling = Spelling.camel(name());
    private final @Nullable Column column;

    LongText(@Nullable Column column) {
        this.column = column;
    }

    public static Optional<LongText> keptIn(Column column) {
        return Arrays.stream(values()).filter(text -> text.column == column).findFirst();
    }

    Column column() {
        return requireNonNull(column, "blocks 6 and 7 belong to no row");
    }

    @Override
    public String toString() {
        return spelling;
    }
}
