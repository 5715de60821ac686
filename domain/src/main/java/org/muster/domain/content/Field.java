package org.muster.domain.content;

import java.util.List;
import org.muster.domain.naming.Spelling;

/** A list's short fields outside its tables: block 3, and block 9's name, title and page. */
public enum Field {
    BRANCH,
    DIVISION,
    GROUP,
    STAGING_AREA,
    PREPARER_NAME,
    PREPARER_TITLE,
    IAP_PAGE;

    public static final List<Field> LOCATION = List.of(BRANCH, DIVISION, GROUP, STAGING_AREA);

    private final String spelling = Spelling.camel(name());

    @Override
    public String toString() {
        return spelling;
    }
}
