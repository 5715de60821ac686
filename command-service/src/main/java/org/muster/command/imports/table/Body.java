package org.muster.command.imports.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muster.command.imports.FileKind;
import org.muster.command.imports.Problems;
import org.muster.command.imports.RowFault;
import org.muster.command.imports.Upload;
import org.muster.command.imports.Wording;
import org.muster.command.imports.sheet.Header;
import org.muster.command.imports.sheet.Line;
import org.muster.command.imports.sheet.TallHeadings;
import org.muster.command.imports.sheet.Vocabulary;

/** Follows a sheet's lines, and tells the table's rows from its title, its repeated header and the form around it. */
final class Body {
    private static final Vocabulary<String> LATER_BLOCKS = Vocabulary.load(Body.class, "blocks.properties", key -> key);
    private static final Pattern BLOCK_TITLE = Pattern.compile("\\s*[0-9]{1,2}\\.\\s*([^:\\n]{1,100})");

    /** It takes this many rows of the header's width to show that the program which saved them leaves none short. */
    private static final int FULL_ROWS = 3;

    private final Upload upload;
    private final Header<?> header;
    private final Vocabulary<?> headings;
    private final Problems problems;
    private Line above = new Line(0, List.of());
    private boolean inLaterBlock;
    private int rows;
    private int shortRows;

    Body(Upload upload, Header<?> header, Vocabulary<?> headings, Problems problems) {
        this.upload = upload;
        this.header = header;
        this.headings = headings;
        this.problems = problems;
    }

    boolean takes(Line line) {
        Line previous = above;
        above = line;
        if (line.number() <= header.line().number()) {
            return false;
        }
        if (header.isRepeatedBy(inLaterBlock ? TallHeadings.joined(previous, line, headings) : line)) {
            inLaterBlock = false;
            return false;
        }
        upload.limits().checkRows(++rows);
        shortRows += isShort(line) ? 1 : 0;
        if (inLaterBlock || opensLaterBlock(line)) {
            return false;
        }
        // In text, an unquoted separator has moved the cells after it. In a workbook, it is a note in the margin.
        if (upload.kind() == FileKind.CSV && header.width() > 0 && !line.isBlankFrom(header.width())) {
            problems.add(line.number(), RowFault.EXTRA_CELLS);
            return false;
        }
        return true;
    }

    void end() {
        if (upload.kind() == FileKind.CSV
                && rows > FULL_ROWS
                && shortRows == 1
                && isShort(above)
                && !upload.text().endsWith("\n")
                && !upload.text().endsWith("\r")) {
            problems.add(above.number(), RowFault.SHORT_LAST_ROW);
        }
    }

    private boolean isShort(Line line) {
        return line.cells().size() < header.width();
    }

    private boolean opensLaterBlock(Line line) {
        Matcher title = BLOCK_TITLE.matcher(line.cells().stream()
                .filter(cell -> !cell.isBlank())
                .findFirst()
                .orElse(""));
        inLaterBlock = title.lookingAt() && LATER_BLOCKS.find(title.group(1)).isPresent();
        if (inLaterBlock) {
            problems.add(line.number(), RowFault.REST_OF_FORM, Wording.tidy(title.group()));
        }
        return inLaterBlock;
    }
}
