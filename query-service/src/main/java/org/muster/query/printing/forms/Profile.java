package org.muster.query.printing.forms;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.form.Form;
import org.muster.domain.table.Column;
import org.muster.query.printing.layout.Paper;

/**
 * All that is particular to one form on paper. It is read from the form's own properties file, which adds to that of
 * its language, so a further form is a further file.
 */
public final class Profile {
    /** What a row of block 5 may carry beyond the form's columns. Each has its words under "detail". */
    public static final List<Column> DETAILS = List.of(
            Column.REPORTING_PLACE,
            Column.REPORTING_TIME,
            Column.DROP_OFF,
            Column.PICK_UP,
            Column.EQUIPMENT,
            Column.TRANSPORT,
            Column.LAST_WORK_DAY,
            Column.BRIEFED,
            Column.SHARED,
            Column.ATTACHMENT);

    private static final Map<Form, Profile> LOADED = new ConcurrentHashMap<>();
    private static final Pattern ARGUMENT = Pattern.compile("\\{([0-9])}");

    private final Form form;
    private final Properties words;

    private Profile(Form form) {
        this.form = form;
        Properties own = read(form.toString());
        words = read("language/" + own.getProperty("language"));
        words.putAll(own);
    }

    public static Profile of(Form form) {
        return LOADED.computeIfAbsent(form, Profile::new);
    }

    public String language() {
        return say("language");
    }

    public Paper paper() {
        return Paper.valueOf(say("paper"));
    }

    public FormLayout layout() {
        return switch (say("layout")) {
            case "fema" -> new FemaLayout();
            case "coastGuard" -> new CoastGuardLayout();
            case "mexican" -> new MexicanLayout();
            default -> throw new IllegalStateException("The form " + form + " names no known layout");
        };
    }

    /** The words under a key, with {0}, {1} and so on filled in. */
    public String say(String key, Object... arguments) {
        String phrase = requireNonNull(words.getProperty(key), () -> "The form " + form + " has no words for " + key);
        return arguments.length == 0
                ? phrase
                : ARGUMENT.matcher(phrase)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(arguments[Integer.parseInt(found.group(1))].toString()));
    }

    /** Block 3 on one line, such as "Branch I · Division A". */
    public String titleOf(Content content) {
        String title = Field.LOCATION.stream()
                .filter(field -> !content.get(field).isBlank())
                .map(field -> say(field.toString()) + " " + LocationBlock.value(this, content, field))
                .collect(Collectors.joining(" · "));
        return title.isEmpty() ? say("form") : title;
    }

    boolean has(String key) {
        return words.containsKey(key);
    }

    String placeholder() {
        return form.placeholder();
    }

    private static Properties read(String name) {
        InputStream file = requireNonNull(Profile.class.getResourceAsStream(name + ".properties"), name);
        try (Reader reader = new InputStreamReader(file, StandardCharsets.UTF_8)) {
            Properties properties = new Properties();
            properties.load(reader);
            return properties;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
