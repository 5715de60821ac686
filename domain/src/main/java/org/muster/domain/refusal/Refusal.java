package org.muster.domain.refusal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Why something was refused. The values are kept by name so that a client can word it in its own language. */
public record Refusal(Cause cause, Map<String, String> args) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    public Refusal {
        args = Collections.unmodifiableMap(new LinkedHashMap<>(args));
    }

    public static Refusal of(Cause cause, Object... values) {
        List<String> names = PLACEHOLDER
                .matcher(cause.template())
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
        if (names.size() != values.length) {
            throw new IllegalArgumentException(cause.code() + " takes " + names);
        }
        Map<String, String> args = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            args.put(names.get(i), values[i].toString());
        }
        return new Refusal(cause, args);
    }

    /** The same with one more value, which the sentence does not use. */
    public Refusal with(String name, String value) {
        return with(Map.of(name, value));
    }

    public Refusal with(Map<String, String> values) {
        Map<String, String> more = new LinkedHashMap<>(args);
        more.putAll(values);
        return new Refusal(cause, more);
    }

    public String code() {
        return cause.code();
    }

    public String detail() {
        return PLACEHOLDER
                .matcher(cause.template())
                .replaceAll(match -> Matcher.quoteReplacement(args.getOrDefault(match.group(1), "")));
    }
}
