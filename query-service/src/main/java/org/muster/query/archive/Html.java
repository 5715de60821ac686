package org.muster.query.archive;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scraps of HTML. Only {@link #text} and {@link #link} take plain text; the others take HTML. */
final class Html {
    private Html() {}

    static String row(String cell, Stream<String> cells) {
        return tag("tr", cells.map(html -> tag(cell, html)).collect(Collectors.joining())) + "\n";
    }

    static String term(String term, String meaning) {
        return tag("dt", term) + tag("dd", meaning) + "\n";
    }

    static String link(String address, String label) {
        return "<a href=\"" + text(address) + "\">" + text(label) + "</a>";
    }

    static String tag(String name, String html) {
        return "<" + name + ">" + html + "</" + name + ">";
    }

    static String text(String plain) {
        return plain.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
