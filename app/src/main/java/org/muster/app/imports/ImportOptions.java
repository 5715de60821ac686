package org.muster.app.imports;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.app.messages.Parameters;
import org.muster.command.imports.sheet.DateOrder;
import org.muster.command.imports.table.Choices;
import org.muster.domain.refusal.Reason;

/** An import's query. */
record ImportOptions(Map<String, String> parameters) {
    private static final List<String> USUAL = List.of("dryRun", "name", "sheet", "header", "columns", "dateOrder");
    private static final Pattern COLUMN = Pattern.compile("([1-9][0-9]{0,3}):(\\w*)");

    /** Takes the parameters of every import, and any others that are named. */
    static ImportOptions of(HttpServletRequest request, String... others) {
        List<String> known = Stream.concat(USUAL.stream(), Stream.of(others)).toList();
        Map<String, String> parameters = new HashMap<>();
        for (String parameter :
                Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
            String[] sides = parameter.split("=", 2);
            if (known.contains(sides[0])) {
                parameters.put(sides[0], sides.length == 2 ? decoded(sides[1]) : "");
            } else if (!sides[0].isEmpty()) {
                // A misspelt dryRun must not import the file.
                throw Reason.INVALID_CHOICE.refuse("parameter", sides[0], String.join(", ", known));
            }
        }
        return new ImportOptions(parameters);
    }

    boolean dryRun() {
        return Boolean.TRUE.equals(choice("dryRun", List.of(true, false)));
    }

    String name() {
        return parameters.getOrDefault("name", "");
    }

    String required(String name) {
        String value = parameters.getOrDefault(name, "");
        if (value.isEmpty()) {
            throw Reason.EMPTY_FIELD.refuse(name);
        }
        return value;
    }

    @Nullable
    Long position(String name) {
        String digits = parameters.get(name);
        return digits == null ? null : Parameters.position(name, digits);
    }

    Choices choices() {
        return new Choices(
                parameters.get("sheet"), header(), columns(), choice("dateOrder", List.of(DateOrder.values())));
    }

    private <T> @Nullable T choice(String name, List<T> choices) {
        String asked = parameters.get(name);
        return asked == null ? null : Parameters.choice(name, asked, choices);
    }

    private @Nullable Integer header() {
        String line = parameters.get("header");
        if (line != null && !line.matches("[0-9]{1,7}")) {
            throw Reason.MALFORMED.refuse("\"header\" must be the number of a line, or 0 for none");
        }
        return line == null ? null : Integer.valueOf(line);
    }

    private Map<Integer, String> columns() {
        Map<Integer, String> columns = new HashMap<>();
        for (String choice : parameters.getOrDefault("columns", "").split(",", -1)) {
            Matcher column = COLUMN.matcher(choice);
            if (column.matches()) {
                columns.put(Integer.valueOf(column.group(1)), column.group(2));
            } else if (!choice.isEmpty()) {
                throw Reason.MALFORMED.refuse("\"columns\" must be written like 2:leader,5:");
            }
        }
        return columns;
    }

    private static String decoded(String value) {
        try {
            return URLDecoder.decode(value, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException badEscape) {
            throw Reason.MALFORMED.refuse("its query has a % that is not an escape");
        }
    }
}
