package org.muster.query.spreadsheet;

import java.util.Locale;
import java.util.ResourceBundle;
import org.muster.domain.form.Form;

/** The language of a spreadsheet's own words. */
public enum Language {
    EN("en"),
    ES("es"),
    PT_BR("pt-BR");

    private final String tag;

    Language(String tag) {
        this.tag = tag;
    }

    public static Language of(Form form) {
        return switch (form) {
            case FEMA, USCG -> EN;
            case SCI_MX -> ES;
            case SCI_BR -> PT_BR;
        };
    }

    /** The words beside a class, in {@code words.properties}, {@code words_es.properties} and so on. */
    public ResourceBundle words(Class<?> beside) {
        return ResourceBundle.getBundle(
                beside.getPackageName() + ".words", this == EN ? Locale.ROOT : Locale.forLanguageTag(tag));
    }

    @Override
    public String toString() {
        return tag;
    }
}
