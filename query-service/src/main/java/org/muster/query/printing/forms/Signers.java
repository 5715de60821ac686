package org.muster.query.printing.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.muster.domain.access.Role;
import org.muster.domain.content.Field;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.Recording;
import org.muster.domain.list.Signature;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** Who prepared, initialled and approved a sheet, in the form's words. */
final class Signers {
    private final Filling filling;
    private final Profile profile;

    Signers(Filling filling) {
        this.filling = filling;
        this.profile = filling.profile();
    }

    Optional<Signature> preparer() {
        return all(Signature.Kind.PREPARED).findFirst();
    }

    Optional<Signature> approver(Role... roles) {
        return all(Signature.Kind.APPROVED)
                .filter(signature -> List.of(roles).contains(signature.role()))
                .findFirst();
    }

    /** The name typed in block 9, or else that of whoever submitted the list. */
    Text preparerName(Style style) {
        return typedOr(Field.PREPARER_NAME, signature -> signature.by().name(), style);
    }

    /** The title typed in block 9, or else the submitter's position, unless block 9 names somebody else. */
    Text preparerTitle(Style style) {
        return typedOr(Field.PREPARER_TITLE, signature -> namesAnother(signature) ? "" : position(signature), style);
    }

    boolean namesAnother(Signature preparer) {
        String typed = filling.content().now().get(Field.PREPARER_NAME);
        return !typed.isBlank()
                && !PlainText.folded(typed)
                        .equals(PlainText.folded(preparer.by().name()));
    }

    /** Always the account that signed, whatever name was typed. An approval given outside Muster never reads as signed. */
    String signed(Signature signature) {
        return signature.recorded() == null
                ? profile.say("signed", signature.by().name())
                : giver(signature);
    }

    String position(Signature signature) {
        String position = profile.say("role." + signature.role());
        return signature.commanderAbsent() ? position + ", " + profile.say("commanderAbsent") : position;
    }

    String time(Signature signature) {
        return filling.dates().moment(signature.time());
    }

    /** Every approval and then every initial, for the margin. */
    Text approvals() {
        List<Text> lines = Stream.concat(all(Signature.Kind.APPROVED), all(Signature.Kind.INITIALLED))
                .map(signature -> Parts.pair(
                        filling.label("signature." + signature.kind(), Style.SMALL.inBold()),
                        Style.SMALL.text(giver(signature) + ", " + position(signature) + ", " + time(signature)
                                + recorder(signature))))
                .toList();
        return Text.join(Style.SMALL.text(" · "), lines);
    }

    private String giver(Signature signature) {
        Recording recorded = signature.recorded();
        return recorded == null
                ? signature.by().name()
                : profile.say("given." + recorded.means(), signature.by().name());
    }

    private String recorder(Signature signature) {
        Recording recorded = signature.recorded();
        return recorded == null
                ? ""
                : " ("
                        + profile.say(
                                "recordedBy",
                                recorded.by().name(),
                                filling.dates().moment(recorded.time())) + ")";
    }

    private Text typedOr(Field field, Function<Signature, String> otherwise, Style style) {
        Text typed = filling.content().text(content -> content.get(field), style);
        return filling.content().now().get(field).isBlank()
                ? Text.join(
                        style.text(" "),
                        List.of(typed, style.text(preparer().map(otherwise).orElse(""))))
                : typed;
    }

    private Stream<Signature> all(Signature.Kind kind) {
        return filling.signatures().stream().filter(signature -> signature.kind() == kind);
    }
}
