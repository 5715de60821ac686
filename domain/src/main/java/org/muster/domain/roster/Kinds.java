package org.muster.domain.roster;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.muster.domain.input.PlainText;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/**
 * Tells a resource's kind. The roster knows only five broad ones, so the rest is read from the item code or the name,
 * in any of the three languages.
 */
public final class Kinds {
    private record Sign(ResourceKind kind, String broadKind, Pattern words) {}

    /** The first that fits counts: an engine boss is no engine. */
    private static final List<Sign> SIGNS = List.of(
            new Sign(
                    ResourceKind.OVERHEAD,
                    "overhead",
                    words(
                            "boss|leader|officer|supervisor|manager|operator|divs|tfld|st[elc][nrz]|sof[r1-3]|engb|heqb")),
            new Sign(ResourceKind.TENDER, "equipment", words("wt[st]\\d|(?<!fuel )tenders?|cisternas?|pipas?")),
            new Sign(
                    ResourceKind.ENGINE,
                    "equipment",
                    words("eng\\d|engines?|pumpers?|(moto|auto|carro ?)bombas?|abt[frs]?")),
            new Sign(
                    ResourceKind.DOZER,
                    "equipment",
                    words("d(zr|oz)\\d|(bull)?dozers?|topadoras?|buldocer(es)?|trator(es)? de esteiras?")),
            new Sign(
                    ResourceKind.VESSEL,
                    "equipment",
                    words("vessels?|(air)?boats?|barges?|tugs?|osrv|embarcac\\w+|lanchas?|barcos?|botes?")),
            new Sign(ResourceKind.AMBULANCE, "equipment", words("amb[u\\d]|ambulanc\\w+")),
            new Sign(ResourceKind.HELICOPTER, "aircraft", words("hel?\\d[a-z]?|heli(copter|tanker)\\w*")),
            new Sign(
                    ResourceKind.FIXED_WING,
                    "aircraft",
                    words(
                            "at\\d|seat|airtankers?|tankers?|fixed.wing|air attack|(air)?planes?|avion(es)?|avi(ao|oes)")),
            new Sign(
                    ResourceKind.CREW,
                    "crew",
                    words("crw\\d|cr2i|ihc|hotshots?|crews?|teams?|module|brigadas?|cuadrillas?|equipes?")),
            new Sign(
                    ResourceKind.EQUIPMENT,
                    "equipment",
                    words("excavators?|graders?|masticators?|trucks?|skimmers?|excavadoras?|escavadeiras?|gruas?")),
            new Sign(ResourceKind.SUPPLY, "supply", words("supplies|suministros?|suprimentos?")));

    private Kinds() {}

    /** The kind of a roster entry, or of a typed row. Its type says more than its name, which may be anything. */
    public static ResourceKind of(Row resource) {
        String broad = broadKind(resource);
        List<Sign> possible = SIGNS.stream()
                .filter(sign -> broad.isEmpty() || sign.broadKind().equals(broad))
                .toList();
        if (possible.size() == 1) {
            return possible.get(0).kind();
        }
        return namedIn(resource.get(Column.TYPE), possible)
                .or(() -> namedIn(resource.get(Column.IDENTIFIER), possible))
                .orElse(broad.equals("equipment") ? ResourceKind.EQUIPMENT : ResourceKind.OTHER);
    }

    /** The kind that some words name, such as the notes of a TBD row. */
    public static ResourceKind namedIn(String text) {
        return namedIn(text, SIGNS).orElse(ResourceKind.OTHER);
    }

    private static Optional<ResourceKind> namedIn(String text, List<Sign> possible) {
        String plain = PlainText.unaccented(text);
        return possible.stream()
                .filter(sign -> sign.words().matcher(plain).find())
                .map(Sign::kind)
                .findFirst();
    }

    private static String broadKind(Row resource) {
        String given = resource.get(Column.KIND);
        return given.isEmpty() ? RequestNumber.kindOf(resource.get(Column.REQUEST_NUMBER)) : given;
    }

    /** A number may follow with no space, as in Engine12. */
    private static Pattern words(String choices) {
        return Pattern.compile("\\b(?:" + choices + ")(?![a-z])");
    }
}
