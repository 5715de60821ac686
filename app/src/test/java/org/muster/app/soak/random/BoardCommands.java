package org.muster.app.soak.random;

import java.util.List;
import org.muster.domain.checks.Placements;
import org.muster.domain.content.Content;
import org.muster.domain.content.Location;
import org.muster.domain.content.LongText;
import org.muster.domain.decision.Seen;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.board.PlaceResources;
import org.muster.domain.list.board.PlaceResources.Card;
import org.muster.domain.roster.ResourceKind;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.domain.worksheet.Category;
import org.muster.domain.worksheet.Line;
import org.muster.domain.worksheet.LineField;
import org.muster.domain.worksheet.tactics.ApplyWorksheet;
import org.muster.domain.worksheet.tactics.ChangeWorksheetCategory;
import org.muster.domain.worksheet.tactics.ChangeWorksheetCell;
import org.muster.domain.worksheet.tactics.RemoveWorksheetLine;

/** Commands of the resource board and the worksheet. */
final class BoardCommands {
    private static final List<String> CATEGORIES = List.of("Engine", "Crew", "Dozer");

    private BoardCommands() {}

    static void addTo(Deck deck) {
        deck.add(PlaceResources.class, BoardCommands::place);
        deck.add(ChangeWorksheetCategory.class, draw -> {
            String id = draw.any(CATEGORIES);
            Category value =
                    new Category(id + "s", draw.maybe(draw.any(ResourceKind.values())), draw.oneIn(3) ? "" : id);
            return new ChangeWorksheetCategory(
                    draw.periodId(), id, draw.period.worksheet().categories().get(id), draw.oneIn(5) ? null : value);
        });
        deck.add(ChangeWorksheetCell.class, BoardCommands::changeCell);
        deck.add(RemoveWorksheetLine.class, draw -> new RemoveWorksheetLine(draw.periodId(), draw.line()));
        deck.add(
                ApplyWorksheet.class,
                draw -> new ApplyWorksheet(draw.periodId(), draw.maybe(draw.some(draw::line)), seen(draw)));
    }

    private static PlaceResources place(Draw draw) {
        Row placeholder = draw.rowAmong(draw.list.content().rows(Table.RESOURCES).stream()
                .filter(Placements::isPlaceholder)
                .toList());
        boolean fills = !placeholder.id().equals(Draw.NONE) && draw.oneIn(2);
        return new PlaceResources(
                draw.periodId(),
                fills ? List.of(card(draw)) : draw.some(() -> card(draw)),
                draw.oneIn(5) ? null : draw.listId(),
                fills ? placeholder.id() : null,
                draw.maybe(draw.any(PlaceResources.IfTaken.values())),
                seen(draw));
    }

    private static Card card(Draw draw) {
        AssignmentList from = draw.anyList();
        return draw.oneIn(2)
                ? new Card(null, null, draw.resource().id())
                : new Card(
                        from.id(),
                        draw.rowAmong(from.content().rows(Table.RESOURCES)).id(),
                        null);
    }

    private static ChangeWorksheetCell changeCell(Draw draw) {
        String id = draw.line();
        Line line = draw.period.worksheet().line(id);
        if (draw.oneIn(2)) {
            String category = draw.any(CATEGORIES);
            return new ChangeWorksheetCell(
                    draw.periodId(),
                    id,
                    LineField.REQUIRED,
                    category,
                    line.get(LineField.REQUIRED, category),
                    "" + draw.random.nextInt(4));
        }
        LineField field = draw.any(LineField.values());
        AssignmentList list = draw.period.lists().get(id);
        String previous = list == null ? line.get(field) : shown(field, list.content(), line);
        return new ChangeWorksheetCell(draw.periodId(), id, field, null, previous, draw.name());
    }

    private static String shown(LineField field, Content list, Line line) {
        return switch (field) {
            case DIVISION -> Location.of(list).division();
            case WORK_ASSIGNMENT -> list.get(LongText.WORK_ASSIGNMENT);
            default -> line.get(field);
        };
    }

    private static List<Seen> seen(Draw draw) {
        return draw.maybe(draw.period.activeLists().stream()
                .map(list -> new Seen(list.id(), list.version()))
                .toList());
    }
}
