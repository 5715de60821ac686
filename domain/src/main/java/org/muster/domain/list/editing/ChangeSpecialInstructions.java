package org.muster.domain.list.editing;

import java.util.List;
import org.muster.domain.content.LongText;
import org.muster.domain.text.Edit;

/** Types in block 7. */
public record ChangeSpecialInstructions(String period, String list, int baseVersion, List<Edit> changes)
        implements TextEdit {
    @Override
    public LongText field() {
        return LongText.SPECIAL_INSTRUCTIONS;
    }
}
