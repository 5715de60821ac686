package org.muster.command.imports.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.muster.command.imports.FileFault;
import org.muster.domain.refusal.Refused;

/** CSV and its relatives, pasted cells among them. */
public final class DelimitedText implements Sheet {
    /** Tab comes first and so wins a tie: in a single column, "Vega, Rosa" is one cell. */
    private static final String SEPARATORS = "\t,;|";

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*+(?=[\\r\\n])");

    /** A spreadsheet copies the cell {@code "Big" Al} as it is. It quotes only cells with a tab or a line break. */
    private static final Pattern BARE_QUOTES =
            Pattern.compile("(?<=^|[\\t\\r\\n])\"[^\"\\t\\r\\n]++\" *+[^\"\\t\\r\\n][^\\t\\r\\n]*+");

    private static final int TOP_CHARACTERS = 100_000;

    private final String text;
    private final char separator;

    private DelimitedText(String text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** Takes the separator that a {@code sep=} line declares, or else the one under which the header reads best. */
    public static Sheet of(String text, ToIntFunction<Sheet> headerScore) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return new DelimitedText(
                    text.substring(declared.end()), declared.group(1).charAt(0));
        }
        Sheet best = new DelimitedText(text, ',');
        int bestScore = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            Sheet candidate = new DelimitedText(text, SEPARATORS.charAt(i));
            int score = headerScore.applyAsInt(candidate);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public List<Line> top() {
        List<Line> lines = new ArrayList<>();
        try {
            parse(text.substring(0, Math.min(text.length(), TOP_CHARACTERS)), TOP_LINES, lines::add);
        } catch (Refused brokenQuote) {
            // The separator may be the wrong one. If it is right, reading the whole sheet reports the quote.
        }
        return lines;
    }

    @Override
    public void forEach(Consumer<Line> reader) {
        parse(text, Integer.MAX_VALUE, reader);
    }

    private static String withQuotesQuoted(String pasted) {
        return BARE_QUOTES
                .matcher(pasted)
                .replaceAll(cell -> Matcher.quoteReplacement('"' + cell.group().replace("\"", "\"\"") + '"'));
    }

    private void parse(String source, int lastLine, Consumer<Line> reader) {
        // Quotes are read strictly. Read leniently, one stray mark would swallow the rows up to the next.
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        RowBoundedReader input = new RowBoundedReader(separator == '\t' ? withQuotesQuoted(source) : source);
        try (CSVParser parser = format.parse(input)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (input.line() <= lastLine && records.hasNext()) {
                Line line = new Line(input.line(), Arrays.asList(records.next().values()));
                if (!line.isBlankFrom(0)) {
                    reader.accept(line);
                }
                input.startRow((int) parser.getCurrentLineNumber() + 1);
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw FileFault.UNCLOSED_QUOTE.refuse(input.line());
        }
    }
}
