package org.muster.app.imports;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import org.muster.domain.refusal.Reason;

/** An import's query. The servlet's own parameters will not do: asking for one eats a body that curl labels a form. */
record ImportOptions(boolean dryRun, String name) {
    static ImportOptions of(HttpServletRequest request) {
        boolean dryRun = false;
        String name = "";
        for (String parameter :
                Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
            String[] sides = parameter.split("=", 2);
            String value = sides.length == 2 ? decoded(sides[1]) : "";
            switch (sides[0]) {
                case "dryRun" -> dryRun = isTrue(value);
                case "name" -> name = value;
                case "" -> {}
                // A misspelt dryRun must not import the file.
                default -> throw Reason.INVALID_CHOICE.refuse("parameter", sides[0], "dryRun, name");
            }
        }
        return new ImportOptions(dryRun, name);
    }

    private static boolean isTrue(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw Reason.INVALID_CHOICE.refuse("dryRun", value, "true, false");
        };
    }

    private static String decoded(String value) {
        try {
            return URLDecoder.decode(value, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException badEscape) {
            throw Reason.MALFORMED.refuse("its query has a % that is not an escape");
        }
    }
}
