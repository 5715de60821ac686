package org.muster.command.imports.table;

import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muster.command.imports.Problems;
import org.muster.command.imports.RowFault;
import org.muster.command.imports.Wording;
import org.muster.command.imports.sheet.Header;
import org.muster.command.imports.sheet.Line;
import org.muster.domain.input.Limits;

/** Turns a line's cells into fields. One that is too long, or that a spreadsheet has spoilt, is left out with a problem. */
record CellReader<F extends Enum<F> & Field>(Class<F> fields, Header<F> header, Limits limits, Problems problems) {
    /** What programs put around a cell to keep a spreadsheet from taking it for a formula or a number. */
    private static final Pattern GUARDED = Pattern.compile("(?s)'(['\\s]*+[=+@-].*)|=\"([^\"]*+)\"");

    /** An error's name, as Excel spells it in three languages, or a telephone number that was rounded. */
    private static final Pattern SPOILT = Pattern.compile(
            "#(N/[AD]|[¡¿]?(DIV/0|VALUE|VALOR|REF|NAME|NOMBRE|NOME|NUM|NÚM|NULL|NULO)[!?])|#{5,}+|[0-9][.,][0-9]{1,5}E\\+[0-9]{2}");

    static String unguarded(String cell) {
        if (!cell.startsWith("'") && !cell.startsWith("=")) {
            return cell;
        }
        Matcher guarded = GUARDED.matcher(cell);
        return guarded.matches() ? guarded.replaceFirst("$1$2") : cell;
    }

    GridRow<F> of(Line line) {
        Map<F, String> cells = new EnumMap<>(fields);
        Map<F, String> lost = new EnumMap<>(fields);
        for (F field : fields.getEnumConstants()) {
            String cell = header.cell(line, field);
            String text = cell.isEmpty() ? cell : field.tidy(unguarded(cell));
            if (text.length() > field.longest(limits)) {
                problems.add(line.number(), RowFault.CELL_TOO_LONG, heading(header, field), field.longest(limits));
                lost.put(field, text);
            } else if (SPOILT.matcher(text).matches()) {
                problems.add(line.number(), RowFault.SPOILT_CELL, text, heading(header, field));
                lost.put(field, text);
            } else if (!text.isEmpty()) {
                cells.put(field, text);
            }
        }
        return new GridRow<>(line.number(), cells, lost, line);
    }

    static <F extends Field> String heading(Header<F> header, F field) {
        String heading = Wording.tidy(header.heading(field));
        return heading.isEmpty() ? field.spelling() : heading;
    }
}
