package org.muster.query.printing.forms;

import static org.muster.query.printing.layout.Block.NO_RULE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** Block 3, in letters large enough to find a sheet by while leafing through a plan. */
final class LocationBlock {
    private static final Pattern NUMBER = Pattern.compile("[1-9][0-9]?");
    private static final List<String> TENS = List.of("", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC");
    private static final List<String> UNITS = List.of("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX");

    private LocationBlock() {}

    static Block whole(Filling filling, Style labels, float lineHeight) {
        return block(filling, labels, lineHeight, Field.LOCATION);
    }

    /** For a continuation page: only the lines that are filled in. */
    static Block filledIn(Filling filling, Style labels) {
        Content content = filling.content().now();
        return block(
                filling,
                labels,
                0,
                Field.LOCATION.stream()
                        .filter(field -> !content.get(field).isBlank())
                        .toList());
    }

    static String value(Profile profile, Content content, Field field) {
        String typed = content.get(field).strip();
        if (field == Field.BRANCH
                && profile.has("romanBranch")
                && NUMBER.matcher(typed).matches()) {
            int number = Integer.parseInt(typed);
            return TENS.get(number / 10) + UNITS.get(number % 10);
        }
        return profile.has("capitalLocation") ? typed.toUpperCase(Locale.ROOT) : typed;
    }

    private static Block block(Filling filling, Style labels, float lineHeight, List<Field> fields) {
        List<Block> lines = new ArrayList<>(List.of(Block.left(filling.caption("block3"))));
        for (Field field : fields) {
            Function<Content, String> wording = content -> value(filling.profile(), content, field);
            int length = wording.apply(filling.content().now()).length();
            Style style = Style.plain(length <= 5 ? 16 : length <= 18 ? 12 : 9).inBold();
            Text label = labels.text(filling.profile().say(field.toString()) + ":");
            lines.add(Block.left(Parts.pair(label, filling.content().text(wording, style)))
                    .inMiddle(lineHeight));
        }
        return Parts.inset(Block.stack(NO_RULE, lines).atTop(0));
    }
}
