package org.muster.command.imports.roster;

import org.jspecify.annotations.Nullable;
import org.muster.command.imports.Wording;
import org.muster.command.imports.table.Field;
import org.muster.domain.table.Column;

/** What a column of a roster's sheet can be. Their headings are in headings.properties. */
enum RosterField implements Field {
    REQUEST_NUMBER(Column.REQUEST_NUMBER),
    IDENTIFIER(Column.IDENTIFIER),
    LEADER(Column.LEADER),
    PERSONS(Column.PERSONS),
    CONTACT(Column.CONTACT),
    NOTES(Column.NOTES),
    KIND(Column.KIND),
    TYPE(Column.TYPE),
    AGENCY(Column.AGENCY),
    HOME_UNIT(Column.HOME_UNIT),
    STATUS(Column.STATUS),
    LAST_WORK_DAY(Column.LAST_WORK_DAY),
    FIRST_WORK_DAY(Column.LAST_WORK_DAY),
    LENGTH(Column.LAST_WORK_DAY),
    RELEASE_DAY(Column.STATUS),
    /** The roster does not keep it, but it shows how the sheet writes its dates. */
    CHECK_IN_DAY(null),
    /** Gives a radio plan away, whose Name column would otherwise pass for resources. */
    CHANNEL(null);

    private final @Nullable Column feeds;

    RosterField(@Nullable Column feeds) {
        this.feeds = feeds;
    }

    @Nullable
    Column feeds() {
        return feeds;
    }

    @Override
    public @Nullable String column() {
        return feeds == null ? null : feeds.toString();
    }

    @Override
    public String tidy(String cell) {
        return switch (this) {
            case NOTES, CONTACT -> Wording.tidyLines(cell);
            case PERSONS, LENGTH -> Wording.tidyNumber(cell);
            default -> Wording.tidy(cell);
        };
    }

    boolean isDay() {
        return this == LAST_WORK_DAY || this == FIRST_WORK_DAY || this == RELEASE_DAY || this == CHECK_IN_DAY;
    }
}
