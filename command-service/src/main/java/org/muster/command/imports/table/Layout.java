package org.muster.command.imports.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.muster.command.imports.sheet.Header;
import org.muster.command.imports.sheet.Sheet;
import org.muster.command.imports.sheet.Vocabulary;
import org.muster.domain.refusal.Cause;
import org.muster.domain.refusal.Reason;

/**
 * What an importer looks for in a sheet.
 *
 * @param keys the fields that name a row, one of which a header must have
 * @param unknown why a file without such a header is refused
 * @param strangers fields that give away a table of another kind, each with why that is refused
 */
public record Layout<F extends Enum<F> & Field>(
        Class<F> fields, Vocabulary<F> headings, Set<F> keys, Cause unknown, Map<F, Cause> strangers) {
    /** Takes the headings from headings.properties beside the enum, which has a line for each constant that has any. */
    public static <F extends Enum<F> & Field> Layout<F> of(
            Class<F> fields, Set<F> keys, Cause unknown, Map<F, Cause> strangers) {
        Vocabulary<F> headings = Vocabulary.load(fields, "headings.properties", name -> Enum.valueOf(fields, name));
        return new Layout<>(fields, headings, keys, unknown, strangers);
    }

    /** The best header, be it of this kind of table or of a stranger's. */
    Optional<Header<F>> headerOf(Sheet sheet) {
        Set<F> telling = new HashSet<>(keys);
        telling.addAll(strangers.keySet());
        return Header.find(sheet, headings, telling);
    }

    Optional<Cause> strangerIn(Header<F> header) {
        return strangers.keySet().stream()
                .sorted()
                .filter(header.columns()::containsKey)
                .findFirst()
                .map(strangers::get);
    }

    F field(String spelling) {
        List<F> known = Arrays.stream(fields.getEnumConstants())
                .filter(field -> !strangers.containsKey(field))
                .toList();
        return known.stream()
                .filter(field -> field.spelling().equals(spelling))
                .findAny()
                .orElseThrow(() -> Reason.INVALID_CHOICE.refuse(
                        "columns",
                        spelling,
                        known.stream().map(field -> field.spelling()).collect(Collectors.joining(", "))));
    }
}
