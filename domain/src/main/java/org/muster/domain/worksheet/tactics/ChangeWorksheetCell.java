package org.muster.domain.worksheet.tactics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.decision.Seen;
import org.muster.domain.input.Ids;
import org.muster.domain.input.Limits;
import org.muster.domain.input.Overwrite;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.editing.ChangeField;
import org.muster.domain.list.editing.ChangeWorkAssignment;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.text.TextChange;
import org.muster.domain.worksheet.LineField;
import org.muster.domain.worksheet.Worksheet;
import org.muster.domain.worksheet.WorksheetEvent.WorksheetCellChanged;

/**
 * Changes one cell of the worksheet. Where the line has its list, the location and work assignment are the list's own,
 * and are changed there, unless that would undo a signature.
 */
public record ChangeWorksheetCell(
        String period,
        String line,
        LineField field,
        @Nullable String category,
        String previous,
        String value) implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        if ((field == LineField.REQUIRED) == (category == null)) {
            throw Reason.MALFORMED.refuse("\"category\" goes with the field \"required\", and with no other");
        }
        if (!state.lists().containsKey(Ids.checked("line", line))) {
            return onWorksheet(state.worksheet(), context.limits());
        }
        AssignmentList list = state.activeList(line);
        return switch (field) {
            case BRANCH -> onList(change(Field.BRANCH), state, context);
            case DIVISION -> onList(change(Field.DIVISION), state, context);
            case GROUP -> onList(change(Field.GROUP), state, context);
            case WORK_ASSIGNMENT -> onList(rewrite(list, context.limits()), state, context);
            default -> onWorksheet(state.worksheet(), context.limits());
        };
    }

    private List<Fact> onWorksheet(Worksheet worksheet, Limits limits) {
        if (category != null && !worksheet.categories().containsKey(category)) {
            throw Reason.NO_SUCH_CATEGORY.refuse(category);
        }
        if (!worksheet.lines().containsKey(line) && worksheet.lines().size() >= limits.rows()) {
            throw Reason.WORKSHEET_FULL.refuse(limits.rows());
        }
        String current = worksheet.line(line).get(field, category);
        String checked = checked(value, limits);
        Overwrite.check(current, checked(previous, limits), checked);
        return List.of(new Fact(null, new WorksheetCellChanged(line, field, category, current, checked)));
    }

    private String checked(String typed, Limits limits) {
        return switch (field) {
            case REQUIRED -> Cells.checked(List.of(Column.PERSONS), Column.PERSONS, typed, limits);
            case WORK_ASSIGNMENT -> limits.text(field, typed);
            default -> limits.field(field, typed);
        };
    }

    private static List<Fact> onList(PeriodCommand edit, Period state, Context context) {
        return Seen.guarded(edit.decide(state, context), state, List.of());
    }

    private ChangeField change(Field ofList) {
        return new ChangeField(period, line, ofList, previous, value);
    }

    private ChangeWorkAssignment rewrite(AssignmentList list, Limits limits) {
        String current = list.content().get(LongText.WORK_ASSIGNMENT);
        String checked = checked(value, limits);
        Overwrite.check(current, previous, checked);
        return new ChangeWorkAssignment(
                period,
                line,
                list.version(),
                TextChange.between(current, checked).edits());
    }
}
