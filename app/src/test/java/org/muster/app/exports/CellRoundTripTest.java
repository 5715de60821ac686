package org.muster.app.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.ImportLimits;
import org.muster.command.imports.Problems;
import org.muster.command.imports.Upload;
import org.muster.command.imports.table.Choices;
import org.muster.command.imports.table.Field;
import org.muster.command.imports.table.Grid;
import org.muster.command.imports.table.Layout;
import org.muster.domain.input.Limits;
import org.muster.query.spreadsheet.Language;
import org.muster.query.spreadsheet.Spreadsheet;
import org.muster.query.spreadsheet.Spreadsheet.Heading;
import org.muster.query.spreadsheet.SpreadsheetFormat;

/** What the one service writes, the other reads, character for character. */
class CellRoundTripTest {
    private static final List<String> PIECES = List.of(
            "=",
            "+",
            "-",
            "@",
            "'",
            "\"",
            ",",
            ";",
            " ",
            "\t",
            "\n",
            "1",
            "0",
            ".",
            "_x000A_",
            "_",
            "ñ",
            "🔥",
            "<&",
            "⤵",
            "\uFFFE",
            "+1 907 555 0100",
            "=\"7\"");

    /** Takes cells as they are. */
    private enum Verbatim implements Field {
        NAME,
        TEXT;

        @Override
        public String tidy(String cell) {
            return cell;
        }

        @Override
        public int longest(Limits limits) {
            return Integer.MAX_VALUE;
        }
    }

    @ParameterizedTest
    @EnumSource
    void any_text_of_any_length_comes_back(SpreadsheetFormat format) throws IOException {
        Random random = new Random(204);
        List<String> texts = new ArrayList<>(
                List.of("x" + "🔥".repeat(40_000), "y".repeat(32_000), "z".repeat(31_999) + "⤵", "next"));
        while (texts.size() < 2000) {
            texts.add(random.ints(random.nextInt(6), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining()));
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        format.write(
                new Spreadsheet(
                        "Texts",
                        Language.EN,
                        List.of(Heading.of("Name"), Heading.of("Text")),
                        texts.stream().map(text -> List.of("row", text)).toList()),
                file);

        List<String> read = new ArrayList<>();
        Layout<Verbatim> layout =
                Layout.of(Verbatim.class, Set.of(Verbatim.NAME), FileFault.NO_KNOWN_HEADING, Map.of());
        new Grid<>(new Upload(file.toByteArray(), ImportLimits.DEFAULT), layout, Choices.NONE)
                .forEach(Limits.DEFAULT, new Problems(), row -> read.add(row.get(Verbatim.TEXT)));

        assertThat(read).isEqualTo(texts);
    }
}
