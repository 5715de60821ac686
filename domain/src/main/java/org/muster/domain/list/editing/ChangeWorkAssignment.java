package org.muster.domain.list.editing;

import java.util.List;
import org.muster.domain.content.LongText;
import org.muster.domain.text.Edit;

/** Types in block 6. */
public record ChangeWorkAssignment(String period, String list, int baseVersion, List<Edit> changes)
        implements TextEdit {
    @Override
    public LongText field() {
        return LongText.WORK_ASSIGNMENT;
    }
}
