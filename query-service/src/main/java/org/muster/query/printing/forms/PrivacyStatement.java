package org.muster.query.printing.forms;

import java.util.ArrayList;
import java.util.List;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.layout.Template;
import org.muster.query.printing.type.Style;

/** The Privacy Act statement, on a page of its own as in the Coast Guard's original. */
public final class PrivacyStatement {
    private static final List<String> PARAGRAPHS = List.of("authority", "purpose", "uses", "consequences");

    private PrivacyStatement() {}

    public static boolean belongsTo(Profile profile) {
        return profile.has("privacy.title");
    }

    public static Template template(Profile profile) {
        List<Block> paragraphs = new ArrayList<>();
        paragraphs.add(Block.centred(Style.BODY.inBold().text(profile.say("privacy.title")))
                .padded(4, 0, 2));
        for (String key : PARAGRAPHS) {
            paragraphs.add(Parts.inset(Parts.pair(
                    Style.BODY.inBold().text(profile.say("privacy." + key + ".title")),
                    Style.BODY.text(profile.say("privacy." + key)))));
        }
        return new Template(
                Block.NOTHING,
                Block.NOTHING,
                Block.stack(Block.THIN, CoastGuardLayout.title(profile), Block.stack(Block.NO_RULE, paragraphs)),
                folio -> Block.NOTHING,
                folio -> Parts.inset(Style.BODY.text(profile.say("edition"))),
                Block.THIN);
    }
}
