package org.muster.command.imports.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.muster.command.imports.ImportLimits;
import org.muster.command.imports.Upload;
import org.muster.command.imports.table.Choices;
import org.muster.domain.Story;
import org.muster.domain.content.Content;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;
import org.muster.domain.list.Heading;
import org.muster.domain.table.Table;

/** Reads a file for the Cedar Fire's period of 14 July 2026. */
final class Read {
    private static final Heading HEADING =
            new Heading("Cedar Fire", "", "America/Denver", Story.START, Story.START.plusSeconds(43_200));

    private Read() {}

    static ListsFile file(byte[] bytes) {
        return file(bytes, ImportLimits.DEFAULT);
    }

    static ListsFile file(String text) {
        return file(text.getBytes(UTF_8));
    }

    static ListsFile file(byte[] bytes, ImportLimits limits) {
        return new ListsReader(Limits.DEFAULT).read(new Upload(bytes, limits), Choices.NONE, Form.FEMA, HEADING);
    }

    static List<Content> contents(ListsFile file) {
        return file.lists().stream().map(found -> found.list().content()).toList();
    }

    static String refusal(byte[] bytes) {
        return Story.refusalOf(() -> file(bytes)).code();
    }

    static List<String> problems(ListsFile file) {
        return file.problems().stream()
                .map(problem -> problem.line() + " " + problem.code())
                .toList();
    }

    /** Each row's filled cells in the columns' order, with bars between. */
    static List<String> rows(Content content, Table table) {
        return content.rows(table).stream()
                .map(row -> String.join("|", row.cells().values()))
                .toList();
    }
}
