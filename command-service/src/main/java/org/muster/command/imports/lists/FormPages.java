package org.muster.command.imports.lists;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.Problems;
import org.muster.command.imports.RowFault;
import org.muster.command.imports.Wording;
import org.muster.command.imports.sheet.DateOrder;
import org.muster.command.imports.sheet.DayColumns;
import org.muster.command.imports.sheet.WrittenDay;
import org.muster.command.imports.table.Reading;
import org.muster.domain.input.Limits;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.Heading;
import org.muster.domain.list.importing.FiledList;

/** Makes lists of filled forms. Pages with the same block 3 are one list. */
final class FormPages {
    private static final Pattern NUMBERED = Pattern.compile("(?i)([0-9]{1,3}) ?(?:of|de|/) ?([0-9]{1,3})");

    private final Heading heading;
    private final Limits limits;
    private final Problems problems = new Problems();

    /** @param heading blocks 1 and 2 of the period that the lists are to go into */
    FormPages(Heading heading, Limits limits) {
        this.heading = heading;
        this.limits = limits;
    }

    ListsFile read(String format, String encoding, List<FilledForm> forms) {
        Collection<List<FilledForm>> lists = forms.stream()
                .filter(form -> !form.rows().isEmpty())
                .collect(Collectors.groupingBy(FilledForm::place, LinkedHashMap::new, Collectors.toList()))
                .values();
        if (lists.isEmpty()) {
            throw FileFault.BLANK_FORM.refuse();
        }
        ListsFile.checkCount(lists.size(), limits);
        List<ListsFile.Found> found = lists.stream().map(this::list).toList();
        return new ListsFile(new Reading(format, encoding, List.of(), null), found, problems.byLine(), null);
    }

    private ListsFile.Found list(List<FilledForm> pages) {
        ListRows rows = new ListRows(problems);
        CellValues values = new CellValues(new DayColumns<>(DateOrder.MONTH_FIRST, null, problems), problems);
        FilledForm first = pages.get(0);
        for (FilledForm page : pages) {
            page.rows().forEach(row -> rows.add(page.line(), values.of(page.line(), fitted(page, first, row))));
        }
        checkHeading(first);
        Matcher numbered = NUMBERED.matcher(first.stated().getOrDefault(Stated.PAGE, ""));
        boolean partial = numbered.matches() && Integer.parseInt(numbered.group(2)) > pages.size();
        if (partial) {
            problems.add(first.line(), RowFault.PART_OF_LIST, numbered.group(1), numbered.group(2));
        }
        boolean continues = partial && Integer.parseInt(numbered.group(1)) > 1;
        return new ListsFile.Found(first.line(), new FiledList("", rows.content(), continues), first.stated());
    }

    private Map<ListField, String> fitted(FilledForm page, FilledForm first, Map<ListField, String> row) {
        Map<ListField, String> fitted = new EnumMap<>(row);
        row.forEach((field, text) -> {
            if (text.length() > field.longest(limits)) {
                problems.add(page.line(), RowFault.CELL_TOO_LONG, text, field.longest(limits));
                fitted.remove(field);
            }
        });
        // A list has the number of its first page.
        if (page.line() != first.line()) {
            fitted.remove(ListField.IAP_PAGE);
        }
        return fitted;
    }

    /** Yesterday's form is easily taken for today's. */
    private void checkHeading(FilledForm form) {
        String name = form.stated().getOrDefault(Stated.INCIDENT_NAME, "");
        String theirs = PlainText.folded(Wording.plain(name));
        String ours = PlainText.folded(Wording.plain(heading.incidentName()));
        if (!theirs.contains(ours) && !ours.contains(theirs)) {
            problems.add(form.line(), RowFault.OTHER_INCIDENT, name);
        }
        String from = form.stated().getOrDefault(Stated.FROM, "");
        Collection<LocalDate> days = WrittenDay.of(from).readings().values();
        LocalDate start = LocalDate.ofInstant(heading.from(), ZoneId.of(heading.timeZone()));
        if (!days.isEmpty() && !days.contains(start)) {
            problems.add(form.line(), RowFault.OTHER_PERIOD, from, start);
        }
    }
}
