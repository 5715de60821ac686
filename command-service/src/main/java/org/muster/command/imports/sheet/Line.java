package org.muster.command.imports.sheet;

import java.util.List;
import org.muster.domain.input.PlainText;

/** One row of a sheet, with the number of the line on which it starts. */
public record Line(int number, List<String> cells) {
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    public boolean isBlankFrom(int index) {
        return cells.stream().skip(index).allMatch(PlainText::isBlank);
    }
}
