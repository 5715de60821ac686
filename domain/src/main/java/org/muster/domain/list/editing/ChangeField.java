package org.muster.domain.list.editing;

import java.util.List;
import org.muster.domain.content.ContentEvent.FieldChanged;
import org.muster.domain.content.Field;
import org.muster.domain.decision.Context;
import org.muster.domain.input.Overwrite;
import org.muster.domain.list.AssignmentList;

/** Changes a short field of block 3 or 9. */
public record ChangeField(String period, String list, Field field, String previous, String value) implements ListEdit {
    @Override
    public List<FieldChanged> edit(AssignmentList target, Context context) {
        String checked = context.limits().field(field, value);
        Overwrite.check(target.content().get(field), previous, checked);
        return List.of(new FieldChanged(field, previous, checked));
    }
}
