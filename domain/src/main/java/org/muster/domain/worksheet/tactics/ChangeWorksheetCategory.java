package org.muster.domain.worksheet.tactics;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.input.Ids;
import org.muster.domain.input.Limits;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.worksheet.Category;
import org.muster.domain.worksheet.WorksheetEvent.WorksheetCategoryChanged;

/** Adds a column to the worksheet, changes it or, with no {@code value}, takes it away. */
public record ChangeWorksheetCategory(
        String period,
        String category,
        @Nullable Category previous,
        @Nullable Category value) implements PeriodCommand {
    private static final int MOST = 50;

    @Override
    public List<Fact> decide(Period state, Context context) {
        Category current = state.worksheet().categories().get(Ids.checked("category", category));
        Category checked = value == null ? null : checked(value, context.limits());
        if (Objects.equals(current, checked)) {
            throw Reason.UNCHANGED.refuse();
        }
        if (!Objects.equals(current, previous)) {
            throw Reason.CLASH.refuse(Objects.toString(current, ""), Objects.toString(checked, ""));
        }
        if (current == null && state.worksheet().categories().size() >= MOST) {
            throw Reason.WORKSHEET_FULL.refuse(MOST);
        }
        return List.of(new Fact(null, new WorksheetCategoryChanged(category, current, checked)));
    }

    private static Category checked(Category typed, Limits limits) {
        return new Category(
                limits.requiredField("name", typed.name()).strip(),
                typed.kind(),
                limits.field("types", typed.types()).strip());
    }
}
