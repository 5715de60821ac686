package org.muster.domain.roster;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.muster.domain.input.PlainText;

/** A letter and integers, such as E-24 or E-24.1. It is never a decimal: C-1.2 and C-1.20 differ. */
public record RequestNumber(char letter, List<Integer> parts) {
    private static final Pattern FORM = Pattern.compile("([A-Z])[\\p{Pd}−_]?([0-9]{1,9}(?:\\.[0-9]{1,9}){0,8})");

    public RequestNumber {
        parts = List.copyOf(parts);
    }

    /** Reads one in any case and spacing. Agencies outside the national system number their orders otherwise. */
    public static Optional<RequestNumber> parse(String text) {
        Matcher match = FORM.matcher(PlainText.folded(text));
        if (!match.matches()) {
            return Optional.empty();
        }
        List<Integer> parts =
                Arrays.stream(match.group(2).split("\\.")).map(Integer::valueOf).toList();
        return Optional.of(new RequestNumber(match.group(1).charAt(0), parts));
    }

    /** A form of any request number that is the same for "e 12" and "E-12". */
    public static String key(String text) {
        return parse(text).map(RequestNumber::toString).orElseGet(() -> PlainText.folded(text));
    }

    /** The kind that any request number stands for, or nothing. */
    public static String kindOf(String text) {
        return parse(text).map(RequestNumber::kind).orElse("");
    }

    /** E-24 for E-24.1. */
    public Optional<RequestNumber> parent() {
        return parts.size() == 1
                ? Optional.empty()
                : Optional.of(new RequestNumber(letter, parts.subList(0, parts.size() - 1)));
    }

    /** The roster's kind that the letter stands for, or nothing. */
    public String kind() {
        return switch (letter) {
            case 'A' -> "aircraft";
            case 'C' -> "crew";
            case 'E' -> "equipment";
            case 'O' -> "overhead";
            case 'S' -> "supply";
            default -> "";
        };
    }

    @Override
    public String toString() {
        return parts.stream().map(String::valueOf).collect(Collectors.joining(".", letter + "-", ""));
    }
}
