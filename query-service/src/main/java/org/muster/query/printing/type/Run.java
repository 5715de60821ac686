package org.muster.query.printing.type;

import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of a line in one font and style.
 *
 * @param unprintable the characters for which it shows stand-ins
 */
public record Run(String shown, Face face, Style style, float width, float rise, List<String> unprintable) {
    static Run of(List<Letter> letters) {
        StringBuilder shown = new StringBuilder();
        List<String> unprintable = new ArrayList<>();
        float width = 0;
        for (Letter letter : letters) {
            shown.append(letter.shown());
            width += letter.width();
            if (letter.standsFor() != null) {
                unprintable.add(letter.standsFor());
            }
        }
        Letter first = letters.get(0);
        return new Run(shown.toString(), first.face(), first.style(), width, first.rise(), List.copyOf(unprintable));
    }
}
