package org.muster.command.imports.sheet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muster.command.imports.Wording;

/** The words that people use for a few meanings, whatever their case, accents, spacing and small words. */
public final class Vocabulary<T> {
    private static final Pattern ASIDE = Pattern.compile("^[0-9]{1,2}[.)]|\\(.*");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}0-9]+");
    private static final Set<String> SMALL_WORDS =
            Set.of("of", "the", "s", "de", "del", "do", "da", "n", "no", "nr", "num", "number", "numero", "total");
    private static final int LONGEST = 200;

    /** Of two words for one meaning, the one with the lower rank is the surer. */
    public record Term<T>(T meaning, int rank) {}

    private final Map<String, Term<T>> terms = new HashMap<>();

    private Vocabulary() {}

    /** Reads a properties file beside a class, with lines like {@code meaning = word | word}. */
    public static <T> Vocabulary<T> load(Class<?> beside, String name, Function<String, T> meaning) {
        Properties entries = new Properties();
        try (InputStream file = requireNonNull(beside.getResourceAsStream(name), name)) {
            entries.load(new StringReader(new String(file.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        Vocabulary<T> vocabulary = new Vocabulary<>();
        for (String key : entries.stringPropertyNames()) {
            String[] words = entries.getProperty(key).split("\\|", -1);
            for (int rank = 0; rank < words.length; rank++) {
                vocabulary.learn(words[rank], new Term<>(meaning.apply(key), rank));
            }
        }
        return vocabulary;
    }

    public Optional<Term<T>> find(String text) {
        return text.length() > LONGEST
                ? Optional.empty()
                : keys(text).map(terms::get).filter(Objects::nonNull).findFirst();
    }

    public Optional<T> meaningOf(String text) {
        return find(text).map(Term::meaning);
    }

    private void learn(String word, Term<T> term) {
        keys(word).forEach(key -> {
            Term<T> earlier = terms.putIfAbsent(key, term);
            if (earlier != null && !earlier.meaning().equals(term.meaning())) {
                throw new IllegalStateException(word + " has two meanings");
            }
        });
    }

    /** With the small words, for a heading written without spaces, and then without them. */
    private static Stream<String> keys(String text) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(ASIDE.matcher(Wording.plain(text)).replaceAll(""))
                .toList();
        String large =
                words.stream().filter(word -> !SMALL_WORDS.contains(word)).collect(Collectors.joining());
        return Stream.of(String.join("", words), large).filter(key -> !key.isEmpty());
    }
}
