package org.muster.domain.list.editing;

import java.util.List;
import org.muster.domain.content.LongText;
import org.muster.domain.refusal.Reason;
import org.muster.domain.text.Edit;

/** Types in one of the long texts of a row's 204a. */
public record ChangeAttachmentText(
        String period, String list, String row, LongText field, int baseVersion, List<Edit> changes)
        implements TextEdit {
    @Override
    public String owner() {
        if (LongText.BLOCKS.contains(field)) {
            throw Reason.MALFORMED.refuse("\"" + field + "\" is not a text of the 204a");
        }
        return row;
    }
}
